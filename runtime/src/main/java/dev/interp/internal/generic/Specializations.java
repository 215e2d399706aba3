package dev.interp.internal.generic;

import dev.interp.field.Field;
import dev.interp.field.Rational;

/** The one place where the generic path asks which field it is given. */
public final class Specializations {
  private static final int KARATSUBA_LIMIT = 16;

  private Specializations() {}

  /** Returns the fastest algorithms for {@code field}. */
  @SuppressWarnings("unchecked") // Each built-in field fixes E.
  public static <E> Algorithms<E> of(Field<E> field) {
    if (Rational.FIELD.equals(field)) {
      return (Algorithms<E>) new RationalAlgorithms();
    }
    return new Algorithms<>(new Multiplier<>(field, KARATSUBA_LIMIT));
  }
}
