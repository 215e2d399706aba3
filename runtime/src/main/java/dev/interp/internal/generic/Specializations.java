package dev.interp.internal.generic;

import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;

/** The one place where the generic path asks which field it is given. */
public final class Specializations {
  /** Below this, the additions and copies of a Karatsuba step outweigh the products it saves. */
  private static final int SCHOOLBOOK_LIMIT = 16;

  private Specializations() {}

  /** Returns the fastest algorithms for {@code field}. */
  @SuppressWarnings("unchecked") // Each built-in field fixes E.
  public static <E> Algorithms<E> of(Field<E> field) {
    return (Algorithms<E>) choose(field);
  }

  private static Algorithms<?> choose(Field<?> field) {
    if (field instanceof Fp.Boxed word) {
      return new WordAlgorithms(word);
    }
    if (field instanceof BigFp large) {
      return new Algorithms<>(new LargePrimeMultiplier(large));
    }
    if (field instanceof BinaryField binary) {
      return new Algorithms<>(new BinaryMultiplier(binary));
    }
    if (Rational.FIELD.equals(field)) {
      return new RationalAlgorithms();
    }
    return new Algorithms<>(new Multiplier<>(field, SCHOOLBOOK_LIMIT));
  }
}
