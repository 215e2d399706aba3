package dev.interp.cli.plot;

import dev.interp.field.Rational;
import dev.interp.method.Weights;
import dev.interp.processor.model.Points;
import dev.interp.support.Approximation;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The curve through many points over Q, whose exact values can have millions of digits. The points
 * are scaled to the unit square first, so that 53 bits are enough wherever they lie.
 */
final class RoundedCurve {
  private final Points<Rational> points;
  private final Rational left;
  private final Rational width;
  private final Rational height;
  private final Approximation scaled;

  /** Takes at least two points. */
  RoundedCurve(Points<Rational> points) {
    this.points = points;
    left = Collections.min(points.xs());
    width = Collections.max(points.xs()).subtract(left);
    Rational farthest =
        Collections.max(
            List.of(Collections.max(points.ys()), Collections.min(points.ys()).negate()));
    height = farthest.signum() == 0 ? Rational.ONE : farthest;
    List<Rational> xs = points.xs().stream().map(this::across).toList();
    scaled =
        Approximation.of(
            xs.toArray(Rational[]::new),
            Weights.of(Rational.FIELD, xs).toArray(Rational[]::new),
            points.ys().stream().map(y -> y.divide(height)).toArray(Rational[]::new));
  }

  /** Returns the value at {@code x}, or nothing if it is too large for a double. */
  Optional<Rational> at(Rational x) {
    // The curve may be so steep at a node that rounding x would miss the point.
    int node = points.xs().indexOf(x);
    if (node >= 0) {
      return Optional.of(points.ys().get(node));
    }
    double y = scaled.at(across(x).doubleValue());
    return Double.isFinite(y)
        ? Optional.of(Rational.ofDouble(y).multiply(height))
        : Optional.empty();
  }

  private Rational across(Rational x) {
    return x.subtract(left).divide(width);
  }
}
