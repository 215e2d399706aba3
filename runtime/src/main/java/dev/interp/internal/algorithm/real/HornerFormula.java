package dev.interp.internal.algorithm.real;

import dev.interp.field.Rational;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Horner's rule on the coefficients. */
public record HornerFormula(Vector<Rational> polynomial) implements Formula {
  @Override
  public <T extends Ball<T>> UnaryOperator<T> over(T sample) {
    T zero = sample.enclose(Rational.ZERO);
    List<T> coefficients = new ArrayList<>(polynomial.size());
    for (Rational coefficient : polynomial.toList()) {
      coefficients.add(sample.enclose(coefficient));
    }
    return new UnaryOperator<>() {
      @Override
      public T apply(T x) {
        T sum = zero;
        for (int i = coefficients.size() - 1; i >= 0; i--) {
          sum = sum.multiply(x).add(coefficients.get(i));
        }
        return sum;
      }
    };
  }

  @Override
  public Rational exactly(Rational x) {
    return polynomial.space().filled(1, x).valuesOf(polynomial).get(0);
  }

  @Override
  public Term leadingTerm() {
    int degree = Algebra.degreeOf(polynomial);
    return new Term(degree < 0 ? Rational.ZERO : polynomial.get(degree), degree);
  }
}
