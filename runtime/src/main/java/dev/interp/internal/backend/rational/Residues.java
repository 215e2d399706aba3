package dev.interp.internal.backend.rational;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.internal.WarmUp;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.prime.WordAlgebra;
import dev.interp.internal.vector.BoxedSpace;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Rational points modulo a word prime that divides no denominator and keeps the nodes apart. */
record Residues(BigInteger prime, Algebra<Long> algebra, Vector<Long> xs, Vector<Long> ys) {
  private static final BigInteger FIRST_PRIME = BigInteger.valueOf((1L << 61) - 1);
  private static final Fp FIRST = Fp.of(FIRST_PRIME.longValue());

  /** The back end for word primes takes about this long to load. */
  private static final WarmUp WORDS = new WarmUp(5);

  /** What a pair of points costs on boxed elements, in a new JVM. */
  private static final double PAIR_NANOS = 10_000;

  /** Returns the points modulo the first prime that suits them. */
  static Residues of(Vector<Rational> xs, Vector<Rational> ys) {
    boolean boxed = WORDS.staysPlain(PAIR_NANOS * xs.size() * xs.size());
    Algebra<Long> algebra =
        boxed ? new Algebra<>(new BoxedSpace<>(FIRST.boxed())) : Words.FIRST_ALGEBRA;
    Residues found = modulo(FIRST_PRIME, algebra, xs, ys);
    return found != null ? found : after(FIRST_PRIME, xs, ys);
  }

  /** Returns the points modulo the first prime after the given one that suits them. */
  static Residues after(BigInteger given, Vector<Rational> xs, Vector<Rational> ys) {
    for (BigInteger prime = given.nextProbablePrime(); ; prime = prime.nextProbablePrime()) {
      Residues found = modulo(prime, Words.algebra(prime), xs, ys);
      if (found != null) {
        return found;
      }
    }
  }

  /** Apart, so that the verifier does not load the back end with this record. */
  private static final class Words {
    static final Algebra<Long> FIRST_ALGEBRA = new WordAlgebra(FIRST);

    static Algebra<Long> algebra(BigInteger prime) {
      return new WordAlgebra(Fp.of(prime.longValueExact()));
    }
  }

  private static @Nullable Residues modulo(
      BigInteger prime, Algebra<Long> algebra, Vector<Rational> xs, Vector<Rational> ys) {
    Vector<Long> nodes = reduce(prime, algebra, xs);
    if (nodes == null || !Indices.isIdentity(algebra.space().index(nodes).find(nodes))) {
      return null;
    }
    Vector<Long> values = reduce(prime, algebra, ys);
    return values == null ? null : new Residues(prime, algebra, nodes, values);
  }

  private static @Nullable Vector<Long> reduce(
      BigInteger prime, Algebra<Long> algebra, Vector<Rational> values) {
    Field<Long> field = algebra.field();
    Vector<Long> residues = algebra.space().zeros(values.size());
    for (int i = 0; i < values.size(); i++) {
      long denominator = values.get(i).denominator().mod(prime).longValue();
      if (denominator == 0) {
        return null;
      }
      residues.set(i, field.divide(values.get(i).numerator().mod(prime).longValue(), denominator));
    }
    return residues;
  }
}
