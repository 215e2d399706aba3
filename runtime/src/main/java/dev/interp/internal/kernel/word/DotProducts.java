package dev.interp.internal.kernel.word;

/** Dot products modulo a word prime, reduced once, with no branch on an operand. */
public final class DotProducts {
  private static final int HALF = Integer.SIZE;

  private final WordMontgomery montgomery;
  private final long p;
  private final long reciprocal;

  /** 2^32 and 2^64 modulo p. */
  private final long halfRadix;

  private final long radix;

  /** Prepares the products. */
  public DotProducts(WordMontgomery montgomery) {
    this.montgomery = montgomery;
    Modulus modulus = montgomery.modulus;
    p = modulus.value();
    reciprocal = Long.divideUnsigned(-1L, p);
    halfRadix = reduce(1L << HALF);
    radix = modulus.multiply(halfRadix, halfRadix);
  }

  /** Returns the residues as signed longs, for {@link #dot}: the same array below 2^63. */
  public long[] signed(long[] residues) {
    if (p > 0) {
      return residues;
    }
    long[] signed = new long[residues.length];
    for (int i = 0; i < signed.length; i++) {
      signed[i] = residues[i] - ((residues[i] >> 63) & p);
    }
    return signed;
  }

  /**
   * Returns the sum of {@code count} products of {@link #signed} residues.
   *
   * <p>Each word of the products is summed whole, wrapping around, and by its upper half, which
   * fewer than 2^31 terms cannot overflow. The difference is the exact sum of the lower halves.
   */
  public long dot(long[] a, int fromA, long[] b, int fromB, int count) {
    if (p >>> (HALF - 1) == 0) {
      return narrowDot(a, fromA, b, fromB, count);
    }
    long low = 0;
    long lowUpper = 0;
    long high = 0;
    long highUpper = 0;
    // C2 does not unroll a loop with this test, and so compiles it sooner.
    for (int i = 0; i != count; i++) {
      long x = a[fromA + i];
      long y = b[fromB + i];
      long lower = x * y;
      long upper = Math.multiplyHigh(x, y);
      low += lower;
      lowUpper += lower >>> HALF;
      high += upper;
      highUpper += upper >> HALF;
    }
    long carry = carry(low, lowUpper);
    long top = (highUpper + ((high - (highUpper << HALF) + carry) >>> HALF)) >> HALF;
    return montgomery.residue(top, high + carry, low);
  }

  /**
   * Below 2^31, four products fit an unsigned word. The upper halves of fewer than 2^29 such words
   * add up to less than 2^61, as do the lower, and so the last sum is below 2^60 + 2^63 + 2^61.
   */
  private long narrowDot(long[] a, int fromA, long[] b, int fromB, int count) {
    long whole = 0;
    int i = fromA;
    int j = fromB;
    for (int end = fromA + (count & 3); i != end; i++, j++) {
      whole += a[i] * b[j];
    }
    long upper = whole >>> HALF;
    for (int end = fromA + count - 3, shift = fromB - fromA; i < end; i += 4) {
      long four =
          a[i] * b[i + shift]
              + a[i + 1] * b[i + shift + 1]
              + (a[i + 2] * b[i + shift + 2] + a[i + 3] * b[i + shift + 3]);
      whole += four;
      upper += four >>> HALF;
    }
    return narrowSum(whole, upper);
  }

  private long narrowSum(long whole, long upper) {
    long lower = whole - (upper << HALF);
    return reduce((upper >>> HALF) * radix + (upper & 0xFFFF_FFFFL) * halfRadix + lower);
  }

  /**
   * Returns the dot product of residues with numbers that need not be canonical, or -1 unless those
   * and the prime are all from 0 up to 2^31.
   */
  public long smallDot(long[] a, long[] numbers) {
    if (p >>> (HALF - 1) != 0) {
      return -1;
    }
    long whole = 0;
    long seen = 0;
    for (int i = a.length & -4; i != a.length; i++) {
      whole += a[i] * numbers[i];
      seen |= numbers[i];
    }
    long upper = whole >>> HALF;
    for (int i = 0; i < a.length - 3; i += 4) {
      long four =
          a[i] * numbers[i]
              + a[i + 1] * numbers[i + 1]
              + (a[i + 2] * numbers[i + 2] + a[i + 3] * numbers[i + 3]);
      seen |= numbers[i] | numbers[i + 1] | (numbers[i + 2] | numbers[i + 3]);
      whole += four;
      upper += four >>> HALF;
    }
    return seen >>> (HALF - 1) == 0 ? narrowSum(whole, upper) : -1;
  }

  /** Returns the coefficients from {@code from} up to {@code to} of a product of polynomials. */
  public long[] convolve(long[] first, long[] second, int from, int to) {
    long[] a = signed(first);
    long[] b = signed(Schoolbook.reversed(second));
    long[] product = new long[to - from];
    for (int k = from; k < Math.min(to, a.length + b.length - 1); k++) {
      int start = Math.max(0, k - b.length + 1);
      product[k - from] =
          dot(a, start, b, b.length - 1 - k + start, Math.min(k + 1, a.length) - start);
    }
    return product;
  }

  /** Returns the bits above 64 of a sum of words, given its low word and its upper halves' sum. */
  private static long carry(long sum, long upperHalves) {
    return (upperHalves + ((sum - (upperHalves << HALF)) >>> HALF)) >>> HALF;
  }

  /** Barrett's quotient of an unsigned word is short by at most one. */
  private long reduce(long word) {
    long rest = word - Unsigned.multiplyHigh(word, reciprocal) * p;
    return rest - (~Unsigned.borrow(rest, p) & p);
  }
}
