package dev.interp.cli.number;

import dev.interp.field.Rational;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import java.math.BigInteger;
import java.util.List;

/** Estimates how long the coefficients over Q can get, before any is computed. */
public final class RationalSize {
  private RationalSize() {}

  /** Returns the rough length of a coefficient of the polynomial through {@code points}. */
  public static <E> double coefficientBits(Domain<E> domain, Points<E> points) {
    List<Rational> xs = points.xs().stream().map(x -> Numbers.canonical(domain, x)).toList();
    double n = xs.size();
    double nodeBits = xs.stream().mapToInt(RationalSize::bits).sum();
    double valueBits =
        points.ys().stream().mapToInt(y -> bits(Numbers.canonical(domain, y))).max().orElse(0);
    // The common denominator divides the product of all n^2 / 2 distances. On a grid of g steps
    // these share their factors: it has at most about 2g bits more than that of one weight.
    return valueBits + nodeBits + Math.min(n * nodeBits / 2, 2 * gridSteps(xs));
  }

  /** Returns the rough length of a value at {@code x}, for so many points or coefficients. */
  public static long valueBits(int length, Rational x) {
    return (long) length * Math.max(x.numerator().bitLength(), x.denominator().bitLength());
  }

  private static double gridSteps(List<Rational> xs) {
    BigInteger scale = BigInteger.ONE;
    for (Rational x : xs) {
      scale = scale.divide(scale.gcd(x.denominator())).multiply(x.denominator());
    }
    BigInteger unit = BigInteger.ZERO;
    BigInteger farthest = BigInteger.ZERO;
    for (Rational x : xs) {
      Rational offset = x.subtract(xs.get(0));
      BigInteger distance = offset.numerator().abs().multiply(scale.divide(offset.denominator()));
      unit = unit.gcd(distance);
      farthest = farthest.max(distance);
    }
    return unit.signum() == 0 ? 0 : farthest.divide(unit).doubleValue();
  }

  private static int bits(Rational value) {
    return value.numerator().bitLength() + value.denominator().bitLength();
  }
}
