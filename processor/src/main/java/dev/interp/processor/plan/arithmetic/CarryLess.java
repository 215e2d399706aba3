package dev.interp.processor.plan.arithmetic;

/** GF(2^k), the prime 2 included, by integer products of operands with gaps between their bits. */
public record CarryLess(int bits, long polynomial) implements WordArithmetic {
  /** Returns whether an element is a byte, so that the class also works on whole shards. */
  public boolean hasShards() {
    return bits == Byte.SIZE;
  }

  /** Returns whether a product, before its reduction, fits one word. */
  public boolean isNarrow() {
    return bits <= Integer.SIZE;
  }

  /** Returns whether the members that may index by their arguments use a table of logarithms. */
  public boolean hasLogarithms() {
    return bits > 1 && bits <= Short.SIZE;
  }

  /** Nothing overflows, so this only keeps a step short enough for HotSpot to inline all of it. */
  @Override
  public int terms() {
    return isNarrow() ? 8 : 4;
  }

  @Override
  public int straightCoefficients() {
    return 16;
  }

  @Override
  public int runtimeBatch(int degree) {
    return Batches.byTree(degree, 8192);
  }

  @Override
  public boolean ownColumns(int size) {
    return bits > Short.SIZE || size <= SMALL;
  }

  /** Logarithms give the weights without a table, which then serves only straight-line code. */
  @Override
  public int subsetEntries() {
    return hasLogarithms() ? 1 << 11 : WordArithmetic.super.subsetEntries();
  }

  /** An estimate of how many products fit the bytes that HotSpot inlines into one method. */
  @Override
  public int straightEntries() {
    return 16;
  }

  @Override
  public String reason() {
    return "carry-less products from integer ones, with no table indexed by the data"
        + (hasLogarithms() ? " in evaluate, interpolate and extend; logarithms elsewhere" : "");
  }
}
