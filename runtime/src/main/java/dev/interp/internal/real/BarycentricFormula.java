package dev.interp.internal.real;

import static dev.interp.field.Rational.FIELD;

import dev.interp.field.Rational;
import dev.interp.internal.generic.Algorithms;
import dev.interp.internal.generic.Balanced;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.generic.Specializations;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * The first barycentric form, M(x) times the sum of w_i y_i / (x - x_i), which unlike the second is
 * stable outside the span of the nodes too. M is multiplied in factor by factor, so nothing is
 * divided and a node is no special case.
 */
public record BarycentricFormula(
    List<Rational> nodes, List<Rational> weights, List<Rational> values) implements Formula {
  private static final Algorithms<Rational> EXACT = Specializations.of(FIELD);

  @Override
  public <T extends Ball<T>> UnaryOperator<T> over(Function<Rational, T> enclose) {
    T zero = enclose.apply(Rational.ZERO);
    T one = enclose.apply(Rational.ONE);
    List<T> negatedNodes = nodes.stream().map(Rational::negate).map(enclose).toList();
    List<T> scales = Dense.pointwise(FIELD, weights, values).stream().map(enclose).toList();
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
    return EXACT.lagrangeValue(nodes, Dense.pointwise(FIELD, weights, values), x);
  }

  @Override
  public Term leadingTerm() {
    int needed = EXACT.degree(nodes, values) + 1;
    List<Rational> scales =
        Dense.pointwise(FIELD, EXACT.weights(nodes.subList(0, needed)), values.subList(0, needed));
    return new Term(Balanced.fold(scales, Rational.ZERO, Rational::add), needed - 1);
  }
}
