package dev.interp.internal.algorithm.real;

import dev.interp.field.Rational;

/** An approximate real number with a bound on its error, which each operation carries along. */
public interface Ball<T extends Ball<T>> {
  /** Returns a ball that holds every sum of a member of this and one of {@code other}. */
  T add(T other);

  /** Returns a ball that holds every product of a member of this and one of {@code other}. */
  T multiply(T other);

  /** Returns a ball of this one's precision that holds {@code value}. */
  T enclose(Rational value);

  /** Returns the double to which all members round, or NaN if that cannot be told. */
  double rounded();
}
