package dev.interp.internal.kernel.carryless;

/** What {@link BinaryModulus} does, on longs, for an irreducible polynomial of degree below 63. */
public final class ShortModulus {
  private final int bits;
  private final long tail;
  private final long reciprocal;

  public ShortModulus(BinaryModulus modulus) {
    bits = modulus.bits();
    tail = modulus.tail[0];
    reciprocal = modulus.reciprocal[0];
  }

  /** Returns {@code a * b}. */
  public long multiply(long a, long b) {
    return reduce(Clmul.low(a, b), high(a, b));
  }

  /** Returns the sum of the products, with one reduction. */
  public long dot(long[] a, long[] b) {
    long low = 0;
    long high = 0;
    for (int i = 0; i < a.length; i++) {
      low ^= Clmul.low(a[i], b[i]);
      high ^= high(a[i], b[i]);
    }
    return reduce(low, high);
  }

  private long high(long a, long b) {
    return bits <= Integer.SIZE ? 0 : Clmul.high(a, b);
  }

  private long reduce(long low, long high) {
    long above = (low >>> bits) | (high << -bits);
    long quotient = above;
    for (long terms = reciprocal; terms != 0; terms &= terms - 1) {
      quotient ^= above >>> (bits - Long.numberOfTrailingZeros(terms));
    }
    long remainder = low;
    for (long terms = tail; terms != 0; terms &= terms - 1) {
      remainder ^= quotient << Long.numberOfTrailingZeros(terms);
    }
    return remainder & (-1L >>> -bits);
  }

  /** Returns {@code 1 / a}, for an {@code a} that is not zero. */
  public long inverse(long a) {
    long u = a;
    long v = tail | (1L << bits);
    long g = 1;
    long h = 0;
    while (u > 1) {
      int shift = Long.numberOfLeadingZeros(v) - Long.numberOfLeadingZeros(u);
      // The swap is by masks, since no predictor can guess it.
      long swap = shift >> 31;
      long remainders = (u ^ v) & swap;
      long factors = (g ^ h) & swap;
      v ^= remainders;
      h ^= factors;
      u ^= remainders ^ (v << Math.abs(shift));
      g ^= factors ^ (h << Math.abs(shift));
    }
    return g;
  }
}
