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
import dev.interp.internal.vector.Space;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The one place that asks which field it is given. */
public final class Algebras {
  /** Some hold tables, so they are kept; a program that runs through many fields starts over. */
  private static final int MOST_KEPT = 32;

  private static final Map<Field<?>, Object> KEPT = new ConcurrentHashMap<>();

  private Algebras() {}

  /** Returns the fastest vectors and algorithms for {@code field}. */
  @SuppressWarnings("unchecked") // Each built-in field fixes E.
  public static <E> Algebra<E> of(Field<E> field) {
    return (Algebra<E>) choose(field);
  }

  // The helpers return Object. To check a narrower type, the JVM's verifier would load every back
  // end, at half a millisecond a class. The tests of zero spare loading the other kinds of field.

  private static Object choose(Field<?> field) {
    Object zero = field.zero();
    boolean finite =
        zero instanceof Long
            ? field instanceof Fp.Boxed || field instanceof BinaryField
            : zero instanceof BigInteger
                && (field instanceof BigFp || field instanceof BigBinaryField);
    if (!finite) {
      if (zero instanceof Rational && Rational.FIELD.equals(field)) {
        return ExactAlgebra.INSTANCE;
      }
      return newAlgebra(field);
    }
    Object algebra = KEPT.get(field);
    if (algebra == null) {
      if (KEPT.size() >= MOST_KEPT) {
        KEPT.clear();
      }
      algebra = newAlgebra(field);
      KEPT.put(field, algebra);
    }
    return algebra;
  }

  private static Object newAlgebra(Field<?> field) {
    if (field.zero() instanceof Long && field instanceof Fp.Boxed word) {
      return new WordAlgebra(word.unboxed());
    }
    return new Algebra<>((Space<?>) newSpace(field));
  }

  private static Object newSpace(Field<?> field) {
    boolean onLongs = field.zero() instanceof Long;
    if (!onLongs && field instanceof BigFp prime) {
      if (prime.modulus().bitLength() > Long.SIZE) {
        return LimbSpace.of(prime);
      }
      return new BoxedWords(prime);
    }
    if (onLongs && field instanceof BinaryField binary) {
      if (binary.bits() <= Short.SIZE) {
        return new LogSpace(binary);
      }
      return new CarrylessWords(binary);
    }
    if (field instanceof BigBinaryField binary) {
      return PlaneSpace.of(binary);
    }
    return new BoxedSpace<>(field);
  }
}
