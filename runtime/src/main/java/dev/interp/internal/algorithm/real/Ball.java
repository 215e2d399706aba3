package dev.interp.internal.algorithm.real;

/** An approximate real number with a bound on its error, which each operation carries along. */
public interface Ball<T extends Ball<T>> {
  /** Returns a ball that holds every sum of a member of this and one of {@code other}. */
  T add(T other);

  /** Returns a ball that holds every product of a member of this and one of {@code other}. */
  T multiply(T other);

  /** Returns the double to which all members round, or NaN if that cannot be told. */
  double rounded();
}
