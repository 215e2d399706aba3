package dev.interp.field;

import java.util.Locale;

/**
 * GF(2^k) for k from 1 to 62. An element is a number from 0 to 2^k - 1 whose bit i is the
 * coefficient of t^i, modulo an irreducible polynomial in t. Immutable. For larger k there is
 * {@link BigBinaryField}.
 *
 * <p>The field holds no tables, and multiplication neither branches on its operands nor indexes
 * memory by them. The JVM's cache of small {@code Long}s does both, so this is no promise of
 * constant time. Every operation refuses a number that is no element.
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
   * Returns GF(2^k) modulo {@code polynomial}, which includes its leading bit: 0x11D for t^8 + t^4
   * + t^3 + t^2 + 1.
   *
   * @throws IllegalArgumentException unless k is from 1 to 62 and the polynomial is irreducible and
   *     of degree k
   */
  public static BinaryField of(int k, long polynomial) {
    if (k < 1 || k > MAX_BITS) {
      throw new IllegalArgumentException("GF(2^k) needs k from 1 to " + MAX_BITS + ", not " + k);
    }
    String name = "the polynomial " + hex(polynomial);
    if (degree(polynomial) != k) {
      throw new IllegalArgumentException(
          name + " has degree " + degree(polynomial) + ", but GF(2^" + k + ") needs degree " + k);
    }
    if (!isIrreducible(polynomial)) {
      throw new IllegalArgumentException(name + " is reducible, so it defines no field");
    }
    return new BinaryField(k, polynomial);
  }

  /** Returns whether the polynomial over GF(2) with these bits, of any degree, is irreducible. */
  public static boolean isIrreducible(long polynomial) {
    int degree = degree(polynomial);
    // t^(2^i) - t is the product of the irreducible polynomials whose degree divides i.
    long t = 2;
    long power = t;
    for (int i = 1; i <= degree / 2; i++) {
      power = product(power, power, degree, polynomial);
      if (gcd(polynomial, power ^ t) != 1) {
        return false;
      }
    }
    return degree > 0;
  }

  /** Returns k. */
  public int bits() {
    return bits;
  }

  /** Returns the reduction polynomial, with its leading bit. */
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
   * Returns {@code a}.
   *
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
    return power(a, (1L << bits) - 2);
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
  public boolean equals(Object other) {
    return other instanceof BinaryField that && that.polynomial == polynomial;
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
