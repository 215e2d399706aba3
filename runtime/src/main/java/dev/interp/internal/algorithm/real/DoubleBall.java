package dev.interp.internal.algorithm.real;

import dev.interp.field.Rational;
import java.math.BigInteger;

/**
 * The numbers within {@code (high + low +- radius) * 2^exponent}: 106 bits in two doubles, and an
 * exponent of their own, so that nothing overflows or underflows.
 *
 * <p>The larger of {@code |high|} and {@code radius} lies in [1, 2), except in the exact zero.
 * Products are split by Dekker's method, because {@link Math#fma} is very slow without hardware.
 */
public record DoubleBall(double high, double low, double radius, int exponent)
    implements Ball<DoubleBall> {
  private static final DoubleBall ZERO = new DoubleBall(0, 0, 0, 0);

  /** 16 * 2^-106, where a sum errs by at most 4 and a product by at most 8 of those parts. */
  private static final double ROUNDING = 0x1p-102;

  /** Covers the few roundings in computing a radius itself. */
  private static final double SLACK = 1 + 0x1p-49;

  /** Covers whatever underflows, and the addend that {@link #MAX_SHIFT} leaves too large. */
  private static final double FLOOR = 0x1p-200;

  private static final int MAX_SHIFT = 300;

  /** Encloses {@code value}. */
  public static DoubleBall of(Rational value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    BigBall ball = BigBall.of(value, 106);
    BigInteger upper = ball.center().shiftRight(53);
    double high = upper.doubleValue() * 0x1p53;
    double low = ball.center().subtract(upper.shiftLeft(53)).doubleValue();
    return normalized(high, low, ball.radius().doubleValue(), ball.exponent());
  }

  /** Holds exactly the finite {@code value}. */
  public static DoubleBall of(double value) {
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.getExponent(value);
    return normalized(Math.scalb(value, -exponent), 0, 0, exponent);
  }

  @Override
  public DoubleBall enclose(Rational value) {
    return of(value);
  }

  @Override
  public DoubleBall add(DoubleBall other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return exponent >= other.exponent ? addSmaller(other) : other.addSmaller(this);
  }

  private DoubleBall addSmaller(DoubleBall other) {
    double scale = powerOfTwo(-(int) Math.min((long) exponent - other.exponent, MAX_SHIFT));
    double otherHigh = other.high * scale;
    double otherLow = other.low * scale;
    double highs = high + otherHigh;
    double lows = low + otherLow;
    double carry = sumError(high, otherHigh, highs) + lows;
    double sum = highs + carry;
    double rest = sumError(highs, carry, sum) + sumError(low, otherLow, lows);
    return normalized(sum, rest, radius + other.radius * scale, exponent);
  }

  @Override
  public DoubleBall multiply(DoubleBall other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    double product = high * other.high;
    double rest = productError(high, other.high, product) + (high * other.low + low * other.high);
    double error = (Math.abs(high) + radius) * other.radius + Math.abs(other.high) * radius;
    return normalized(product, rest, error, Math.addExact(exponent, other.exponent));
  }

  @Override
  public double rounded() {
    if (isZero()) {
      return 0;
    }
    // The margin absorbs the rounding of the inner sums; a subnormal would be rounded twice.
    double margin = 2 * radius + ROUNDING;
    double lowest = high + (low - margin);
    boolean decided = lowest == high + (low + margin) && exponent > Double.MIN_EXPONENT;
    return decided ? Math.scalb(lowest, exponent) : Double.NaN;
  }

  private boolean isZero() {
    return radius == 0;
  }

  private static DoubleBall normalized(double a, double b, double error, int exponent) {
    double high = a + b;
    double low = sumError(a, b, high);
    double radius = (error + Math.abs(high) * ROUNDING + FLOOR) * SLACK;
    int shift = Math.max(Math.getExponent(high), Math.getExponent(radius));
    double scale = powerOfTwo(-shift);
    return new DoubleBall(
        high * scale, low * scale, radius * scale, Math.addExact(exponent, shift));
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  /** Returns exactly {@code a + b - sum}, where {@code sum} is the rounded sum. */
  private static double sumError(double a, double b, double sum) {
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  /** Returns exactly {@code a * b - product}, where {@code product} is the rounded product. */
  private static double productError(double a, double b, double product) {
    double a1 = upperHalf(a);
    double b1 = upperHalf(b);
    double a0 = a - a1;
    double b0 = b - b1;
    return (a1 * b1 - product) + a1 * b0 + a0 * b1 + a0 * b0;
  }

  private static double upperHalf(double a) {
    double spread = (0x1p27 + 1) * a;
    return spread - (spread - a);
  }
}
