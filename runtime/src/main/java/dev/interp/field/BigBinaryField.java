package dev.interp.field;

import dev.interp.internal.CheckedModulus;
import dev.interp.internal.kernel.carryless.BinaryModulus;
import dev.interp.internal.kernel.carryless.Bits;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Locale;

/**
 * GF(2^k) for k from 1 to 1,024. An element is a number from 0 to 2^k - 1 whose bit i is the
 * coefficient of t^i, modulo an irreducible polynomial in t. Immutable. Up to k = 62, {@link
 * BinaryField} is the same field on longs.
 *
 * <p>Every operation refuses a number that is no element with an {@code IllegalArgumentException}.
 * A product or an inverse takes O(k^2) bit operations, and its time depends on its arguments.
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
   * Returns GF(2^k) modulo a polynomial, after a test of {@link #isIrreducible irreducibility}.
   *
   * @param k the number of bits in an element
   * @param polynomial its bits, the leading one included: 2^128 + 0x87 for t^128 + t^7 + t^2 + t +
   *     1
   * @return the field
   * @throws IllegalArgumentException unless k is from 1 to 1,024 and the polynomial is irreducible
   *     and of degree k
   */
  public static BigBinaryField of(int k, BigInteger polynomial) {
    if (polynomial instanceof CheckedModulus checked) {
      return new BigBinaryField(checked.value());
    }
    if (k < 1 || k > MAX_BITS) {
      throw new IllegalArgumentException("GF(2^k) needs k from 1 to " + MAX_BITS + ", not " + k);
    }
    if (polynomial.signum() < 0) {
      throw new IllegalArgumentException("the polynomial is negative, so it is no pattern of bits");
    }
    int degree = polynomial.bitLength() - 1;
    if (degree != k) {
      throw new IllegalArgumentException(
          "the polynomial "
              + hex(polynomial)
              + " has degree "
              + degree
              + ", but GF(2^"
              + k
              + ") needs degree "
              + k);
    }
    BigBinaryField field = new BigBinaryField(polynomial);
    if (!field.modulus.isIrreducible()) {
      throw new IllegalArgumentException(
          "the polynomial " + hex(polynomial) + " is reducible, so it defines no field");
    }
    return field;
  }

  /**
   * Tests a polynomial over GF(2) for factors. The time is cubic in the degree, and some
   * milliseconds at 1,024.
   *
   * @param polynomial its bits
   * @return whether it is irreducible; a constant or a negative number is not
   */
  public static boolean isIrreducible(BigInteger polynomial) {
    return polynomial.compareTo(BigInteger.ONE) > 0
        && new BinaryModulus(polynomial).isIrreducible();
  }

  /**
   * Returns the length of an element.
   *
   * @return k
   */
  public int bits() {
    return modulus.bits();
  }

  /**
   * Returns the polynomial that products are reduced by.
   *
   * @return its bits, the leading one included
   */
  public BigInteger polynomial() {
    return polynomial;
  }

  /**
   * Writes an element as an unsigned number of a fixed length.
   *
   * @param element the element
   * @param order whether the highest or the lowest byte comes first
   * @return a new array of ceil(k / 8) bytes
   * @throws IllegalArgumentException if the element lies outside 0 to 2^k - 1
   */
  public byte[] toBytes(BigInteger element, ByteOrder order) {
    return FixedWidth.toBytes(reduce(element), bits(), order);
  }

  /**
   * Reads an element that {@link #toBytes} wrote.
   *
   * @param bytes an unsigned number of ceil(k / 8) bytes; it stays unchanged
   * @param order whether the highest or the lowest byte comes first
   * @return the element
   * @throws IllegalArgumentException if the length is wrong or the number is 2^k or more; the
   *     message leaves out the value, which may be secret
   */
  public BigInteger fromBytes(byte[] bytes, ByteOrder order) {
    return reduce(FixedWidth.fromBytes(bytes, bits(), order));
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
   * Checks that a number is an element.
   *
   * @param a the number
   * @return {@code a}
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
