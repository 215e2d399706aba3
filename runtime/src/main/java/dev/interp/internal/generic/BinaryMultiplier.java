package dev.interp.internal.generic;

import dev.interp.field.BinaryField;
import dev.interp.internal.ntt.Products;
import dev.interp.internal.word.Modulus;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Multiplies over GF(2^k) by Kronecker substitution. Each bit of an element becomes an integer
 * coefficient, with room for the 2k - 1 bits of a product; the parities of the result are the bits.
 */
final class BinaryMultiplier extends Multiplier<Long> {
  /** A prime with long transforms. It exceeds every count of bit products up to 2^25 terms. */
  private static final Modulus COUNTS = new Modulus(998_244_353);

  /** A transform costs each coefficient about as much as this many products in GF(2^16). */
  private static final int SCHOOLBOOK_LIMIT = 24;

  private final int bits;
  private final long polynomial;
  private final int stride;

  BinaryMultiplier(BinaryField field) {
    super(field, SCHOOLBOOK_LIMIT);
    bits = field.bits();
    polynomial = field.polynomial();
    stride = 2 * bits - 1;
  }

  @Override
  List<Long> longProduct(List<Long> a, List<Long> b, int from, int to) {
    long[] counts = Products.multiply(COUNTS, spread(a), spread(b));
    return IntStream.range(from, to).mapToObj(k -> gather(counts, k * stride)).toList();
  }

  private long[] spread(List<Long> elements) {
    long[] digits = new long[Math.multiplyExact(elements.size(), stride) - (bits - 1)];
    for (int i = 0; i < elements.size(); i++) {
      long element = elements.get(i);
      for (int bit = 0; bit < bits; bit++) {
        digits[i * stride + bit] = (element >>> bit) & 1;
      }
    }
    return digits;
  }

  private long gather(long[] counts, int start) {
    long element = 0;
    for (int bit = stride - 1; bit >= 0; bit--) {
      element =
          (element << 1) ^ (-(element >>> (bits - 1)) & polynomial) ^ (counts[start + bit] & 1);
    }
    return element;
  }
}
