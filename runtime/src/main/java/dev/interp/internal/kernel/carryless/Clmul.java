package dev.interp.internal.kernel.carryless;

/**
 * Carry-less products of words, which are products of polynomials over GF(2), without tables or
 * branches.
 *
 * <p>Keep every fourth bit of two words. In their integer product, every fourth bit begins a count
 * of pairs of ones, and its parity is the carry-less coefficient. While no count passes 15, none
 * spills into the next. Four such combs on each side make 16 integer products.
 */
public final class Clmul {
  private static final long COMB = 0x1111111111111111L;
  private static final int COMBS = 9;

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

  /** Adds the two words of each {@code a[i] * b[i]} to {@code low[i]} and {@code high[i]}. */
  static void addProducts(long[] a, long[] b, long[] low, long[] high) {
    for (int i = 0; i < a.length; i++) {
      low[i] ^= low(a[i], b[i]);
      high[i] ^= high(a[i], b[i]);
    }
  }

  /**
   * Adds the two words of the sum of {@code a[j] * b[from + i - j]} over j to low[i] and high[i].
   */
  static void addConvolution(long[] a, long[] b, int from, long[] low, long[] high) {
    long[] lows = lowConvolution(a, b, from, low.length);
    long[] mirrored = lowConvolution(mirrors(a), mirrors(b), from, low.length);
    for (int i = 0; i < low.length; i++) {
      low[i] ^= lows[i];
      high[i] ^= Long.reverse(mirrored[i]) >>> 1;
    }
  }

  private static long[] mirrors(long[] words) {
    long[] mirrors = new long[words.length];
    for (int i = 0; i < words.length; i++) {
      mirrors[i] = Long.reverse(words[i]);
    }
    return mirrors;
  }

  private static long[] lowConvolution(long[] a, long[] b, int from, int count) {
    long[] x = combs(a, false);
    long[] y = combs(b, true);
    long[] sums = new long[count];
    for (int k = from; k < Math.min(from + count, a.length + b.length - 1); k++) {
      int offset = COMBS * (b.length - 1 - k);
      sums[k - from] = lowSum(x, y, offset, COMBS * Math.min(k + 1, a.length));
    }
    return sums;
  }

  /**
   * A word is a cubic in t whose coefficients are combs, so two steps of Karatsuba's method leave 9
   * products of the 16. Parities add up, so the products are put together once for a whole sum.
   */
  private static long lowSum(long[] x, long[] y, int offset, int end) {
    long p0 = 0;
    long p1 = 0;
    long p01 = 0;
    long p2 = 0;
    long p3 = 0;
    long p23 = 0;
    long p02 = 0;
    long p13 = 0;
    long all = 0;
    for (int i = Math.max(0, -offset); i < end; i += COMBS) {
      p0 ^= x[i] * y[offset + i];
      p1 ^= x[i + 1] * y[offset + i + 1];
      p01 ^= x[i + 2] * y[offset + i + 2];
      p2 ^= x[i + 3] * y[offset + i + 3];
      p3 ^= x[i + 4] * y[offset + i + 4];
      p23 ^= x[i + 5] * y[offset + i + 5];
      p02 ^= x[i + 6] * y[offset + i + 6];
      p13 ^= x[i + 7] * y[offset + i + 7];
      all ^= x[i + 8] * y[offset + i + 8];
    }
    return karatsuba(
        karatsuba(p0 & COMB, p1 & COMB, p01 & COMB, 1),
        karatsuba(p2 & COMB, p3 & COMB, p23 & COMB, 1),
        karatsuba(p02 & COMB, p13 & COMB, all & COMB, 1),
        2);
  }

  private static long karatsuba(long ofLows, long ofHighs, long ofSums, int shift) {
    return ofLows ^ ((ofLows ^ ofHighs ^ ofSums) << shift) ^ (ofHighs << (2 * shift));
  }

  private static long[] combs(long[] words, boolean reversed) {
    long[] combs = new long[Math.multiplyExact(COMBS, words.length)];
    for (int i = 0; i < words.length; i++) {
      long word = words[reversed ? words.length - 1 - i : i];
      putCombs(combs, COMBS * i, word);
      putCombs(combs, COMBS * i + 3, word >>> 2);
      putCombs(combs, COMBS * i + 6, word ^ word >>> 2);
    }
    return combs;
  }

  private static void putCombs(long[] combs, int at, long word) {
    combs[at] = word & COMB;
    combs[at + 1] = word >>> 1 & COMB;
    combs[at + 2] = (word ^ word >>> 1) & COMB;
  }
}
