package dev.interp.internal.algorithm.real;

import dev.interp.field.Rational;
import java.util.function.UnaryOperator;

/** One way to evaluate a polynomial over Q, at any precision. */
public sealed interface Formula permits BarycentricFormula, HornerFormula {
  /** Returns the polynomial as a function on balls of the precision of {@code sample}. */
  <T extends Ball<T>> UnaryOperator<T> over(T sample);

  /** Returns the exact value at {@code x}. */
  Rational exactly(Rational x);

  /** Returns the term of the highest power, exactly. */
  Term leadingTerm();

  /** The term {@code coefficient * x^degree}; that of the zero polynomial has degree -1. */
  record Term(Rational coefficient, int degree) {
    /** Returns the limit as x tends to the given {@code infinity}. */
    public double limit(double infinity) {
      return degree <= 0
          ? coefficient.doubleValue()
          : coefficient.signum() * Math.pow(infinity, degree);
    }
  }
}
