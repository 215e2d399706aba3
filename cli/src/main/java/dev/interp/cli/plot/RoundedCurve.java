package dev.interp.cli.plot;

import dev.interp.field.Rational;
import dev.interp.method.Weights;
import dev.interp.processor.model.Points;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The curve through many points over Q, whose exact values can have millions of digits. Each
 * Lagrange term y_i w_i M(x) / (x - x_i) is cut to a whole number of units before the terms are
 * added, so the sum is off by under n units however much of it cancels.
 */
final class RoundedCurve {
  /** A unit is the largest |y_i| over this. */
  private static final Rational RESOLUTION = Rational.of(2).pow(64);

  private final Points<Rational> points;
  private final Rational unit;
  private final List<Rational> factors;

  RoundedCurve(Points<Rational> points) {
    this.points = points;
    List<Rational> ys = points.ys();
    Rational height = Collections.max(List.of(Collections.max(ys), Collections.min(ys).negate()));
    unit = height.signum() == 0 ? Rational.ONE : height.divide(RESOLUTION);
    List<Rational> weights = Weights.of(Rational.FIELD, points.xs());
    factors =
        IntStream.range(0, ys.size())
            .mapToObj(i -> ys.get(i).divide(unit).multiply(weights.get(i)))
            .toList();
  }

  Rational at(Rational x) {
    int node = points.xs().indexOf(x);
    if (node >= 0) {
      return points.ys().get(node);
    }
    List<Rational> distances = points.xs().stream().map(x::subtract).toList();
    Rational product = distances.stream().reduce(Rational.ONE, Rational::multiply);
    BigInteger units = BigInteger.ZERO;
    for (int i = 0; i < factors.size(); i++) {
      // Multiplying as fractions would spend most of the time on reducing them.
      Rational factor = factors.get(i);
      Rational distance = distances.get(i);
      BigInteger above =
          factor.numerator().multiply(product.numerator()).multiply(distance.denominator());
      BigInteger below =
          factor.denominator().multiply(product.denominator()).multiply(distance.numerator());
      units = units.add(above.divide(below));
    }
    return Rational.of(units).multiply(unit);
  }
}
