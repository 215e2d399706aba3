package dev.interp.internal.algorithm.real;

import static dev.interp.field.Rational.FIELD;

import dev.interp.field.Rational;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.vector.Vector;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The first barycentric form, M(x) times the sum of w_i y_i / (x - x_i), which unlike the second is
 * stable outside the span of the nodes too. M is multiplied in factor by factor, so nothing is
 * divided and a node is no special case.
 */
public record BarycentricFormula(
    Vector<Rational> nodes, Vector<Rational> weights, Vector<Rational> values) implements Formula {
  private static final Algebra<Rational> EXACT = Algebras.of(FIELD);

  @Override
  public <T extends Ball<T>> UnaryOperator<T> over(Function<Rational, T> enclose) {
    T zero = enclose.apply(Rational.ZERO);
    T one = enclose.apply(Rational.ONE);
    List<T> negatedNodes = nodes.toList().stream().map(Rational::negate).map(enclose).toList();
    List<T> scales = values.copy().multiply(weights).toList().stream().map(enclose).toList();
    return x -> {
      T sum = zero;
      T prefix = one;
      for (int i = 0; i < scales.size(); i++) {
        T gap = x.add(negatedNodes.get(i));
        sum = sum.multiply(gap).add(scales.get(i).multiply(prefix));
        prefix = prefix.multiply(gap);
      }
      return sum;
    };
  }

  @Override
  public Rational exactly(Rational x) {
    return EXACT.space().filled(1, x).interpolate(nodes, weights, values).get(0);
  }

  @Override
  public Term leadingTerm() {
    int needed = EXACT.degree(nodes, values) + 1;
    return new Term(EXACT.weights(nodes.copy(0, needed)).dot(values.copy(0, needed)), needed - 1);
  }
}
