package dev.interp.internal.backend;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.bigbinary.CarrylessWords;
import dev.interp.internal.backend.bigbinary.PlaneSpace;
import dev.interp.internal.backend.bigprime.LimbSpace;
import dev.interp.internal.backend.binary.LogSpace;
import dev.interp.internal.backend.prime.BoxedWords;
import dev.interp.internal.backend.prime.WordAlgebra;
import dev.interp.internal.backend.rational.ExactAlgebra;
import dev.interp.internal.vector.BoxedSpace;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The one place that asks which field it is given. */
public final class Algebras {
  /** Some hold tables, so they are kept; a program that runs through many fields starts over. */
  private static final int MOST_KEPT = 32;

  private static final Map<Field<?>, Algebra<?>> KEPT = new ConcurrentHashMap<>();
  private static final Algebra<Rational> EXACT = new ExactAlgebra();

  private Algebras() {}

  /** Returns the fastest vectors and algorithms for {@code field}. */
  @SuppressWarnings("unchecked") // Each built-in field fixes E.
  public static <E> Algebra<E> of(Field<E> field) {
    return (Algebra<E>) choose(field);
  }

  private static Algebra<?> choose(Field<?> field) {
    if (field instanceof Fp.Boxed word) {
      return kept(field, () -> new WordAlgebra(word.unboxed()));
    }
    if (field instanceof BigFp prime) {
      boolean large = prime.modulus().bitLength() > Long.SIZE;
      return kept(field, () -> new Algebra<>(large ? LimbSpace.of(prime) : new BoxedWords(prime)));
    }
    if (field instanceof BinaryField binary) {
      return kept(
          field,
          () ->
              new Algebra<>(
                  binary.bits() <= Short.SIZE ? new LogSpace(binary) : new CarrylessWords(binary)));
    }
    if (field instanceof BigBinaryField binary) {
      return kept(field, () -> new Algebra<>(PlaneSpace.of(binary)));
    }
    return Rational.FIELD.equals(field) ? EXACT : new Algebra<>(new BoxedSpace<>(field));
  }

  private static Algebra<?> kept(Field<?> field, Supplier<Algebra<?>> maker) {
    Algebra<?> algebra = KEPT.get(field);
    if (algebra == null) {
      if (KEPT.size() >= MOST_KEPT) {
        KEPT.clear();
      }
      algebra = maker.get();
      KEPT.put(field, algebra);
    }
    return algebra;
  }
}
