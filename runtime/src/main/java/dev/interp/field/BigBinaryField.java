package dev.interp.field;

import dev.interp.internal.kernel.carryless.BinaryModulus;
import dev.interp.internal.kernel.carryless.Bits;
import java.math.BigInteger;
import java.util.Locale;

/**
 * GF(2^k) for k from 1 to 1,024. An element is a number from 0 to 2^k - 1 whose bit i is the
 * coefficient of t^i, modulo an irreducible polynomial in t. Immutable. Up to k = 62, {@link
 * BinaryField} is the same field on longs.
 *
 * <p>Every operation refuses a number that is no element. The time that an operation takes depends
 * on its arguments.
 */
public final class BigBinaryField implements Field<BigInteger> {
  private static final int MAX_BITS = 1024;

  private final BigInteger polynomial;
  private final BinaryModulus modulus;

  private BigBinaryField(BigInteger polynomial) {
    this.polynomial = polynomial;
    modulus = new BinaryModulus(polynomial);
  }

  /**
   * Returns GF(2^k) modulo {@code polynomial}, which includes its leading bit: 2^128 + 0x87 for
   * t^128 + t^7 + t^2 + t + 1.
   *
   * @throws IllegalArgumentException unless k is from 1 to 1,024 and the polynomial is irreducible
   *     and of degree k
   */
  public static BigBinaryField of(int k, BigInteger polynomial) {
    if (k < 1 || k > MAX_BITS) {
      throw new IllegalArgumentException("GF(2^k) needs k from 1 to " + MAX_BITS + ", not " + k);
    }
    if (polynomial.signum() < 0) {
      throw new IllegalArgumentException("the polynomial is negative, so it is no pattern of bits");
    }
    String name = "the polynomial " + hex(polynomial);
    int degree = polynomial.bitLength() - 1;
    if (degree != k) {
      throw new IllegalArgumentException(
          name + " has degree " + degree + ", but GF(2^" + k + ") needs degree " + k);
    }
    BigBinaryField field = new BigBinaryField(polynomial);
    if (!field.modulus.isIrreducible()) {
      throw new IllegalArgumentException(name + " is reducible, so it defines no field");
    }
    return field;
  }

  /**
   * Returns whether the polynomial over GF(2) with these bits is irreducible; a negative number is
   * not. The time is cubic in the degree, and some milliseconds at 1,024.
   */
  public static boolean isIrreducible(BigInteger polynomial) {
    return polynomial.compareTo(BigInteger.ONE) > 0
        && new BinaryModulus(polynomial).isIrreducible();
  }

  /** Returns k. */
  public int bits() {
    return modulus.bits();
  }

  /** Returns the reduction polynomial, with its leading bit. */
  public BigInteger polynomial() {
    return polynomial;
  }

  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  /**
   * Returns {@code a}.
   *
   * @throws IllegalArgumentException if it lies outside 0 to 2^k - 1; the message leaves out the
   *     value, which may be secret
   */
  @Override
  public BigInteger reduce(BigInteger a) {
    if (a.signum() < 0 || a.bitLength() > bits()) {
      throw new IllegalArgumentException(
          "expected an element of "
              + this
              + ", from 0 to 2^"
              + bits()
              + " - 1, but got a "
              + (a.signum() < 0 ? "negative" : "larger")
              + " number");
    }
    return a;
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    return reduce(a).xor(reduce(b));
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return reduce(a);
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return Bits.toInteger(modulus.multiply(words(a), words(b)));
  }

  @Override
  public BigInteger inverse(BigInteger a) {
    if (isZero(a)) {
      throw new ArithmeticException("cannot invert 0 in " + this);
    }
    return Bits.toInteger(modulus.inverse(words(a)));
  }

  @Override
  public BigInteger fromInteger(long n) {
    return BigInteger.valueOf(n & 1);
  }

  private long[] words(BigInteger a) {
    return Bits.of(reduce(a), modulus.words());
  }

  private static String hex(BigInteger polynomial) {
    return "0x" + polynomial.toString(16).toUpperCase(Locale.ROOT);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BigBinaryField that && that.polynomial.equals(polynomial);
  }

  @Override
  public int hashCode() {
    return polynomial.hashCode();
  }

  @Override
  public String toString() {
    return "GF(2^" + bits() + ", " + hex(polynomial) + ")";
  }
}
