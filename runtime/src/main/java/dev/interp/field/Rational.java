package dev.interp.field;

import dev.interp.internal.kernel.integer.Gcd;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;

/**
 * An exact fraction of any size, in lowest terms with a positive denominator. Immutable.
 *
 * <p>A sum, a product or a quotient costs a few products of integers and two greatest common
 * divisors, which is at most quadratic in the operands' length.
 */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  /** The rationals, for the generic algorithms. */
  public static final Field<Rational> FIELD = new RationalField();

  private static final int SIGNIFICAND_BITS = 53;
  private static final int LEAST_EXPONENT = -1074;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Makes a fraction of an integer.
   *
   * @param value the integer
   * @return {@code value / 1}
   */
  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /**
   * Makes a fraction of an integer.
   *
   * @param value the integer
   * @return {@code value / 1}
   */
  public static Rational of(BigInteger value) {
    return new Rational(Objects.requireNonNull(value), BigInteger.ONE);
  }

  /**
   * Makes a fraction and brings it into lowest terms.
   *
   * @param numerator the numerator
   * @param denominator the denominator, of either sign
   * @return {@code numerator / denominator}
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /**
   * Makes a fraction and brings it into lowest terms.
   *
   * @param numerator the numerator
   * @param denominator the denominator, of either sign
   * @return {@code numerator / denominator}
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("cannot divide " + numerator + " by 0");
    }
    if (denominator.equals(BigInteger.ONE)) {
      return of(numerator);
    }
    BigInteger common = Gcd.of(numerator, denominator);
    common = denominator.signum() < 0 ? common.negate() : common;
    return new Rational(cancel(numerator, common), cancel(denominator, common));
  }

  /**
   * Makes a fraction of a decimal.
   *
   * @param value the decimal
   * @return its exact value
   */
  public static Rational of(BigDecimal value) {
    BigInteger power = BigInteger.TEN.pow(Math.absExact(value.scale()));
    return value.scale() < 0
        ? of(value.unscaledValue().multiply(power))
        : of(value.unscaledValue(), power);
  }

  /**
   * Makes a fraction of a double.
   *
   * @param value the double
   * @return its exact value, which for {@code 0.1} is not 1/10
   * @throws IllegalArgumentException if it is infinite or NaN
   */
  public static Rational ofDouble(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a rational number");
    }
    int exponent = Math.getExponent(value) - (SIGNIFICAND_BITS - 1);
    BigInteger significand = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return exponent >= 0
        ? of(significand.shiftLeft(exponent))
        : of(significand, BigInteger.ONE.shiftLeft(-exponent));
  }

  /**
   * Reads a numeral, or a fraction of two, with an optional sign before it: {@code -3}, {@code
   * 15/2}. A numeral is any of the Interp language, in ASCII: {@code 1_000}, {@code 0xFF}, {@code
   * 0b101}, {@code 0.25}, {@code .5}, {@code 1900.} or {@code 1e-9}.
   *
   * @param text the number, with no spaces
   * @return its exact value
   * @throws NumberFormatException if the text is none of these, the denominator is zero, or an
   *     exponent lies beyond 100,000
   */
  public static Rational parse(String text) {
    int start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int slash = text.indexOf('/');
    Rational value = Numeral.read(text, start, slash < 0 ? text.length() : slash);
    if (slash >= 0) {
      Rational denominator = Numeral.read(text, slash + 1, text.length());
      if (denominator.signum() == 0) {
        throw new NumberFormatException("the denominator of \"" + text + "\" is zero");
      }
      value = value.divide(denominator);
    }
    return text.startsWith("-") ? value.negate() : value;
  }

  /**
   * Returns the numerator in lowest terms.
   *
   * @return the numerator, which carries the sign
   */
  public BigInteger numerator() {
    return numerator;
  }

  /**
   * Returns the denominator in lowest terms.
   *
   * @return the denominator, which is positive
   */
  public BigInteger denominator() {
    return denominator;
  }

  /**
   * Adds a fraction.
   *
   * @param other the other term
   * @return {@code this + other}
   */
  public Rational add(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.add(other.numerator));
    }
    // Only a factor that the denominators share can cancel, so both divisors are short to find.
    BigInteger shared = Gcd.of(denominator, other.denominator);
    BigInteger own = cancel(denominator, shared);
    BigInteger sum =
        numerator.multiply(cancel(other.denominator, shared)).add(other.numerator.multiply(own));
    BigInteger common = Gcd.of(sum, shared);
    return new Rational(cancel(sum, common), own.multiply(cancel(other.denominator, common)));
  }

  /**
   * Subtracts a fraction.
   *
   * @param other the subtrahend
   * @return {@code this - other}
   */
  public Rational subtract(Rational other) {
    return isInteger() && other.isInteger()
        ? of(numerator.subtract(other.numerator))
        : add(other.negate());
  }

  /**
   * Multiplies by a fraction.
   *
   * @param other the other factor
   * @return {@code this * other}
   */
  public Rational multiply(Rational other) {
    if (isInteger() && other.isInteger()) {
      return of(numerator.multiply(other.numerator));
    }
    BigInteger down = Gcd.of(numerator, other.denominator);
    BigInteger up = Gcd.of(other.numerator, denominator);
    return new Rational(
        cancel(numerator, down).multiply(cancel(other.numerator, up)),
        cancel(denominator, up).multiply(cancel(other.denominator, down)));
  }

  /**
   * Divides by a fraction.
   *
   * @param other the divisor
   * @return {@code this / other}
   * @throws ArithmeticException if {@code other} is zero
   */
  public Rational divide(Rational other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("cannot divide " + this + " by 0");
    }
    return multiply(other.inverse());
  }

  /**
   * Negates this, in constant time.
   *
   * @return {@code -this}
   */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /**
   * Inverts this, in constant time.
   *
   * @return {@code 1 / this}
   * @throws ArithmeticException if this is zero
   */
  public Rational inverse() {
    if (signum() == 0) {
      throw new ArithmeticException("cannot invert 0");
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  /**
   * Raises this to a power, in O(log |exponent|) products.
   *
   * @param exponent the exponent, which may be negative
   * @return this to that power; 0^0 is 1
   * @throws ArithmeticException if this is zero and the exponent negative
   */
  public Rational pow(int exponent) {
    if (exponent < 0) {
      // The last factor stands apart because Integer.MIN_VALUE has no negation.
      return inverse().pow(-(exponent + 1)).multiply(inverse());
    }
    return new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  /**
   * Returns the sign.
   *
   * @return -1, 0 or 1 as this is negative, zero or positive
   */
  public int signum() {
    return numerator.signum();
  }

  /**
   * Tests this for an integer.
   *
   * @return whether the denominator is 1
   */
  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /**
   * Rounds this to a double, with one division of integers.
   *
   * @return the nearest double, ties to even; an infinity if this is too large for one
   */
  public double doubleValue() {
    BigInteger magnitude = numerator.abs();
    // The quotient gets two or three bits beyond those that the double keeps.
    int scale =
        Math.max(magnitude.bitLength() - denominator.bitLength() - SIGNIFICAND_BITS, LEAST_EXPONENT)
            - 2;
    BigInteger[] division =
        magnitude
            .shiftLeft(Math.max(0, -scale))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, scale)));
    long bits = division[0].longValue() | division[1].signum();
    int spare = bits >>> (SIGNIFICAND_BITS + 2) == 0 ? 2 : 3;
    long odd = (bits >>> spare) & 1;
    long rounded = (bits + (1L << (spare - 1)) - 1 + odd) >>> spare;
    return signum() * Math.scalb((double) rounded, scale + spare);
  }

  private static BigInteger cancel(BigInteger multiple, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? multiple : multiple.divide(factor);
  }

  @Override
  public int compareTo(Rational other) {
    if (denominator.equals(other.denominator)) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /**
   * Writes this as text that {@link #parse} reads back.
   *
   * @return text such as {@code -3} or {@code 15/2}
   */
  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
