package dev.interp.support;

import static dev.interp.field.Rational.FIELD;

import dev.interp.field.Rational;
import dev.interp.internal.algorithm.real.BarycentricFormula;
import dev.interp.internal.algorithm.real.BigBall;
import dev.interp.internal.algorithm.real.DoubleBall;
import dev.interp.internal.algorithm.real.Formula;
import dev.interp.internal.algorithm.real.HornerFormula;
import dev.interp.internal.backend.ArrayAdapter;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over Q as a function on doubles, correctly rounded. Thread-safe.
 *
 * <p>A value is computed in O(n) with 106 bits and a running error bound. Every number, and so
 * every weight, is scaled by a power of two of its own, so no spread of the nodes overflows. Where
 * the bound leaves the rounding in doubt, as near a root or on many evenly spaced nodes, the value
 * is computed again with more bits, and at last exactly.
 */
public final class Approximation {
  /** The second is enough to tell that the value at a root lies below the least double, 2^-1074. */
  private static final List<Integer> PRECISIONS = List.of(256, 2048);

  private final Formula formula;
  private final UnaryOperator<DoubleBall> quick;

  /** Costly, and needed only at the infinities. Threads that race compute equal terms. */
  private volatile Formula.@Nullable Term leadingTerm;

  private Approximation(Formula formula) {
    this.formula = formula;
    quick = formula.over(DoubleBall.of(0));
  }

  /**
   * Returns the polynomial through the points, given the barycentric weights of their nodes.
   *
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal
   */
  public static Approximation of(Rational[] nodes, Rational[] weights, Rational[] values) {
    ArrayAdapter<Rational, Rational[]> adapter = ArrayAdapter.arrays(FIELD, nodes);
    return new Approximation(
        new BarycentricFormula(
            adapter.algebra(),
            adapter.nodes(nodes),
            adapter.view("weights", nodes.length, weights),
            adapter.values(nodes, values)));
  }

  /** Returns the polynomial with these coefficients, lowest power first. */
  public static Approximation of(Rational[] coefficients) {
    return new Approximation(
        new HornerFormula(ArrayAdapter.arrays(FIELD, coefficients).view(coefficients)));
  }

  /**
   * Returns the double nearest to the value at exactly {@code x}, and never -0.0. At an infinity it
   * returns the limit, and at NaN it returns NaN.
   */
  public double at(double x) {
    if (Double.isNaN(x)) {
      return x;
    }
    double value = Double.isInfinite(x) ? limit(x) : quick.apply(DoubleBall.of(x)).rounded();
    return (Double.isNaN(value) ? carefully(Rational.ofDouble(x)) : value) + 0.0;
  }

  private double carefully(Rational x) {
    for (int bits : PRECISIONS) {
      BigBall point = BigBall.of(x, bits);
      double value = formula.over(point).apply(point).rounded();
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    return formula.exactly(x).doubleValue();
  }

  private double limit(double infinity) {
    Formula.Term term = leadingTerm;
    if (term == null) {
      term = formula.leadingTerm();
      leadingTerm = term;
    }
    return term.limit(infinity);
  }
}
