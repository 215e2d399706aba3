package dev.interp.internal.kernel.logtable;

import dev.interp.internal.kernel.ntt.Products;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Unsigned;

/**
 * Multiplies polynomials over GF(2^k) by Kronecker substitution. Each bit of an element becomes an
 * integer coefficient, with room for the 2k - 1 bits of a product; the result's parities are bits.
 */
public final class BitProducts {
  /** A prime with long transforms. It exceeds every count of bit products up to 2^25 terms. */
  private static final Modulus COUNTS = new Modulus(998_244_353);

  private BitProducts() {}

  /** Returns whether this beats Karatsuba's method, given the shorter factor's length. */
  public static boolean pays(int bits, int length) {
    return length > 128 + bits * bits * bits;
  }

  /** Returns the product of two non-empty polynomials, given the field's modulus. */
  public static long[] multiply(long polynomial, long[] a, long[] b) {
    int bits = Unsigned.bitLength(polynomial) - 1;
    int stride = 2 * bits - 1;
    long[] counts = Products.multiply(COUNTS, spread(a, bits), spread(b, bits));
    long[] product = new long[a.length + b.length - 1];
    for (int i = 0; i < product.length; i++) {
      long element = 0;
      for (int bit = stride - 1; bit >= 0; bit--) {
        long overflow = -(element >>> (bits - 1)) & polynomial;
        element = (element << 1) ^ overflow ^ (counts[i * stride + bit] & 1);
      }
      product[i] = element;
    }
    return product;
  }

  private static long[] spread(long[] elements, int bits) {
    int stride = 2 * bits - 1;
    long[] digits = new long[Math.multiplyExact(elements.length, stride) - (bits - 1)];
    for (int i = 0; i < elements.length; i++) {
      for (int bit = 0; bit < bits; bit++) {
        digits[i * stride + bit] = (elements[i] >>> bit) & 1;
      }
    }
    return digits;
  }
}
