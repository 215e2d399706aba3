package dev.interp.internal.algorithm.real;

import dev.interp.field.Rational;
import java.math.BigInteger;

/** The numbers within {@code (center +- radius) * 2^exponent}, kept to {@code precision} bits. */
public record BigBall(BigInteger center, BigInteger radius, int exponent, int precision)
    implements Ball<BigBall> {

  /** Encloses {@code value}; the center has at most {@code precision} bits. */
  public static BigBall of(Rational value, int precision) {
    int exponent = value.numerator().abs().bitLength() - value.denominator().bitLength();
    exponent += 1 - precision;
    BigInteger[] division =
        value
            .numerator()
            .shiftLeft(Math.max(0, -exponent))
            .divideAndRemainder(value.denominator().shiftLeft(Math.max(0, exponent)));
    BigInteger radius = division[1].signum() == 0 ? BigInteger.ZERO : BigInteger.ONE;
    return new BigBall(division[0], radius, exponent, precision);
  }

  @Override
  public BigBall enclose(Rational value) {
    return of(value, precision);
  }

  @Override
  public BigBall add(BigBall other) {
    int shift = exponent - other.exponent;
    if (shift < 0) {
      return other.add(this);
    }
    return clipped(
        center.shiftLeft(shift).add(other.center),
        radius.shiftLeft(shift).add(other.radius),
        other.exponent);
  }

  @Override
  public BigBall multiply(BigBall other) {
    return clipped(
        center.multiply(other.center),
        center.abs().add(radius).multiply(other.radius).add(other.center.abs().multiply(radius)),
        Math.addExact(exponent, other.exponent));
  }

  private BigBall clipped(BigInteger exact, BigInteger error, int scale) {
    int excess = Math.max(exact.bitLength(), error.bitLength()) - precision;
    if (excess <= 0) {
      return new BigBall(exact, error, scale, precision);
    }
    // Each of the two shifts loses less than one unit.
    return new BigBall(
        exact.shiftRight(excess),
        error.shiftRight(excess).add(BigInteger.TWO),
        Math.addExact(scale, excess),
        precision);
  }

  @Override
  public double rounded() {
    double lowest = nearest(center.subtract(radius));
    return lowest == nearest(center.add(radius)) ? lowest : Double.NaN;
  }

  private double nearest(BigInteger units) {
    return Rational.of(units).multiply(Rational.of(2).pow(exponent)).doubleValue();
  }
}
