package dev.interp.internal.carryless;

/**
 * Carry-less products of words, which are products of polynomials over GF(2), without tables or
 * branches.
 *
 * <p>Keep every fourth bit of two words. In their integer product, every fourth bit begins a count
 * of pairs of ones, and its parity is the carry-less coefficient. While no count passes 15, none
 * spills into the next. Four such combs on each side make 16 integer products.
 */
public final class Clmul {
  static final long COMB = 0x1111111111111111L;

  private Clmul() {}

  /** Returns bits 0 to 63 of the product. A count of 16 can only spill past the word. */
  public static long low(long a, long b) {
    long a0 = a & COMB;
    long a1 = a & COMB << 1;
    long a2 = a & COMB << 2;
    long a3 = a & COMB << 3;
    long b0 = b & COMB;
    long b1 = b & COMB << 1;
    long b2 = b & COMB << 2;
    long b3 = b & COMB << 3;
    return ((a0 * b0 ^ a1 * b3 ^ a2 * b2 ^ a3 * b1) & COMB)
        | ((a0 * b1 ^ a1 * b0 ^ a2 * b3 ^ a3 * b2) & COMB << 1)
        | ((a0 * b2 ^ a1 * b1 ^ a2 * b0 ^ a3 * b3) & COMB << 2)
        | ((a0 * b3 ^ a1 * b2 ^ a2 * b1 ^ a3 * b0) & COMB << 3);
  }

  /** Returns bits 64 to 127 of the product, which is the mirror image of that of the mirrors. */
  public static long high(long a, long b) {
    return Long.reverse(low(Long.reverse(a), Long.reverse(b))) >>> 1;
  }
}
