package dev.interp.internal.real;

import dev.interp.field.Rational;
import dev.interp.poly.Poly;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Horner's rule on the coefficients. */
public record HornerFormula(Poly<Rational> polynomial) implements Formula {
  @Override
  public <T extends Ball<T>> UnaryOperator<T> over(Function<Rational, T> enclose) {
    T zero = enclose.apply(Rational.ZERO);
    List<T> coefficients = polynomial.coefficients().stream().map(enclose).toList();
    return x -> {
      T sum = zero;
      for (int i = coefficients.size() - 1; i >= 0; i--) {
        sum = sum.multiply(x).add(coefficients.get(i));
      }
      return sum;
    };
  }

  @Override
  public Rational exactly(Rational x) {
    return polynomial.evaluate(x);
  }

  @Override
  public Term leadingTerm() {
    return new Term(polynomial.leadingCoefficient(), polynomial.degree());
  }
}
