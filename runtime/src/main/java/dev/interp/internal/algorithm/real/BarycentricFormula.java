package dev.interp.internal.algorithm.real;

import dev.interp.field.Rational;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The first barycentric form, M(x) times the sum of w_i y_i / (x - x_i), which unlike the second is
 * stable outside the span of the nodes too. M is multiplied in factor by factor, so nothing is
 * divided and a node is no special case.
 */
public record BarycentricFormula(
    Algebra<Rational> algebra,
    Vector<Rational> nodes,
    Vector<Rational> weights,
    Vector<Rational> values)
    implements Formula {

  @Override
  public <T extends Ball<T>> UnaryOperator<T> over(T sample) {
    T zero = sample.enclose(Rational.ZERO);
    T one = sample.enclose(Rational.ONE);
    List<T> negatedNodes = new ArrayList<>(nodes.size());
    List<T> scales = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      negatedNodes.add(sample.enclose(nodes.get(i).negate()));
      scales.add(sample.enclose(values.get(i).multiply(weights.get(i))));
    }
    return new UnaryOperator<>() {
      @Override
      public T apply(T x) {
        T sum = zero;
        T prefix = one;
        for (int i = 0; i < scales.size(); i++) {
          T gap = x.add(negatedNodes.get(i));
          sum = sum.multiply(gap).add(scales.get(i).multiply(prefix));
          prefix = prefix.multiply(gap);
        }
        return sum;
      }
    };
  }

  @Override
  public Rational exactly(Rational x) {
    return algebra.space().filled(1, x).interpolate(nodes, weights, values).get(0);
  }

  @Override
  public Term leadingTerm() {
    int needed = algebra.degree(nodes, values) + 1;
    return new Term(algebra.weights(nodes.copy(0, needed)).dot(values.copy(0, needed)), needed - 1);
  }
}
