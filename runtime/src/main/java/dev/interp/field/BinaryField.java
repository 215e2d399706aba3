package dev.interp.field;

import java.util.Locale;

/**
 * GF(2^k) for k from 1 to 62. An element is a number from 0 to 2^k - 1 whose bit i is the
 * coefficient of t^i, modulo an irreducible polynomial in t. Immutable. For larger k there is
 * {@code BigBinaryField}.
 *
 * <p>The field holds no tables, and multiplication neither branches on its operands nor indexes
 * memory by them. The JVM's cache of small {@code Long}s does both, so this is no promise of
 * constant time. Every operation refuses a number that is no element with an {@code
 * IllegalArgumentException}. A product takes O(k) steps, and an inverse O(k) products.
 */
public final class BinaryField implements Field<Long> {
  private static final int MAX_BITS = 62;

  private final int bits;
  private final long polynomial;

  private BinaryField(int bits, long polynomial) {
    this.bits = bits;
    this.polynomial = polynomial;
  }

  /**
   * Returns GF(2^k) modulo a polynomial, after a test of {@link #isIrreducible irreducibility}.
   *
   * @param k the number of bits in an element
   * @param polynomial its bits, the leading one included: 0x11D for t^8 + t^4 + t^3 + t^2 + 1
   * @return the field
   * @throws IllegalArgumentException unless k is from 1 to 62 and the polynomial is irreducible and
   *     of degree k
   */
  public static BinaryField of(int k, long polynomial) {
    if (k < 1 || k > MAX_BITS) {
      throw new IllegalArgumentException("GF(2^k) needs k from 1 to " + MAX_BITS + ", not " + k);
    }
    if (degree(polynomial) != k) {
      throw new IllegalArgumentException(
          "the polynomial "
              + hex(polynomial)
              + " has degree "
              + degree(polynomial)
              + ", but GF(2^"
              + k
              + ") needs degree "
              + k);
    }
    if (!isIrreducible(polynomial)) {
      throw new IllegalArgumentException(
          "the polynomial " + hex(polynomial) + " is reducible, so it defines no field");
    }
    return new BinaryField(k, polynomial);
  }

  /**
   * Tests a polynomial over GF(2) of any degree d for factors, in O(d^2) steps.
   *
   * @param polynomial its bits, read as unsigned
   * @return whether it is irreducible; a constant is not
   */
  public static boolean isIrreducible(long polynomial) {
    int degree = degree(polynomial);
    // t^(2^i) - t is the product of the irreducible polynomials whose degree divides i.
    long t = 2;
    long power = t;
    long all = 1;
    for (int i = 1; i <= degree / 2; i++) {
      power = product(power, power, degree, polynomial);
      all = product(all, power ^ t, degree, polynomial);
    }
    return degree > 0 && gcd(polynomial, all) == 1;
  }

  /**
   * Returns the length of an element.
   *
   * @return k
   */
  public int bits() {
    return bits;
  }

  /**
   * Returns the polynomial that products are reduced by.
   *
   * @return its bits, the leading one included
   */
  public long polynomial() {
    return polynomial;
  }

  @Override
  public Long zero() {
    return 0L;
  }

  @Override
  public Long one() {
    return 1L;
  }

  /**
   * Checks that a number is an element.
   *
   * @param a the number
   * @return {@code a}
   * @throws IllegalArgumentException if it lies outside 0 to 2^k - 1; the message leaves out the
   *     value, which may be secret
   */
  @Override
  public Long reduce(Long a) {
    if (a >>> bits != 0) {
      throw new IllegalArgumentException(
          "expected an element of "
              + this
              + ", from 0 to "
              + ((1L << bits) - 1)
              + ", but got a "
              + (a < 0 ? "negative" : "larger")
              + " number");
    }
    return a;
  }

  @Override
  public Long add(Long a, Long b) {
    return reduce(a) ^ reduce(b);
  }

  @Override
  public Long negate(Long a) {
    return reduce(a);
  }

  @Override
  public Long multiply(Long a, Long b) {
    return product(reduce(a), reduce(b), bits, polynomial);
  }

  @Override
  public Long inverse(Long a) {
    if (isZero(a)) {
      throw new ArithmeticException("cannot invert 0 in " + this);
    }
    // a^(2^k - 2) is the product of a^(2^i) for i from 1 to k - 1.
    long square = a;
    long inverse = 1;
    for (int i = 1; i < bits; i++) {
      square = product(square, square, bits, polynomial);
      inverse = product(inverse, square, bits, polynomial);
    }
    return inverse;
  }

  @Override
  public Long fromInteger(long n) {
    return n & 1;
  }

  /** Horner's rule over the bits of {@code b}, with masks in place of branches. */
  private static long product(long a, long b, int bits, long polynomial) {
    long result = 0;
    for (int i = bits - 1; i >= 0; i--) {
      result = (result << 1) ^ (-(result >>> (bits - 1)) & polynomial) ^ (-((b >>> i) & 1) & a);
    }
    return result;
  }

  private static long gcd(long x, long y) {
    long a = x;
    long b = y;
    while (b != 0) {
      while (degree(a) >= degree(b)) {
        a ^= b << (degree(a) - degree(b));
      }
      long rest = a;
      a = b;
      b = rest;
    }
    return a;
  }

  private static int degree(long polynomial) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(polynomial);
  }

  private static String hex(long polynomial) {
    return "0x" + Long.toHexString(polynomial).toUpperCase(Locale.ROOT);
  }

  @Override
  @SuppressWarnings("PatternMatchingInstanceof") // Also built for Java 8.
  public boolean equals(Object other) {
    return other instanceof BinaryField && ((BinaryField) other).polynomial == polynomial;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(polynomial);
  }

  @Override
  public String toString() {
    return "GF(2^" + bits + ", " + hex(polynomial) + ")";
  }
}
