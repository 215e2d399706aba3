package dev.interp.processor.plan.arithmetic;

/** A prime from 2^62 to 2^64, which leaves no room in a word. */
public record FullPrime(long prime) implements WordArithmetic {
  /** Returns whether the prime is 2^64 - 2^32 + 1. */
  public boolean isGoldilocks() {
    return prime == 0xFFFF_FFFF_0000_0001L;
  }

  /** The method that sums one more is past the 325 bytes that HotSpot inlines. */
  @Override
  public int terms() {
    return 9;
  }

  /** The four sums of two blocks do not fit the registers; pairs measured a tenth slower. */
  @Override
  public boolean pairsBlocks() {
    return false;
  }

  /** Literals of 64 bits are slow to fetch: at 16 coefficients a table measured a fifth faster. */
  @Override
  public int straightCoefficients() {
    return 8;
  }

  @Override
  public int runtimeBatch(int degree) {
    return Batches.inWideLanes(degree, 8);
  }

  @Override
  public String reason() {
    return "lazy sums in three words, since the modulus fills the word, reduced by "
        + (isGoldilocks() ? "2^64 = 2^32 - 1" : "Montgomery's method")
        + "; up to "
        + terms()
        + " products share a reduction";
  }
}
