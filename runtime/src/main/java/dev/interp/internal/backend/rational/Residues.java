package dev.interp.internal.backend.rational;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.prime.WordAlgebra;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.Optional;

/** Rational points modulo a word prime that divides no denominator and keeps the nodes apart. */
record Residues(BigInteger prime, Algebra<Long> algebra, Vector<Long> xs, Vector<Long> ys) {
  private static final BigInteger FIRST_PRIME = BigInteger.valueOf((1L << 61) - 1);
  private static final Algebra<Long> FIRST = new WordAlgebra(Fp.of(FIRST_PRIME.longValue()));

  /** Returns the points modulo the first prime that suits them. */
  static Residues of(Vector<Rational> xs, Vector<Rational> ys) {
    return modulo(FIRST_PRIME, FIRST, xs, ys).orElseGet(() -> after(FIRST_PRIME, xs, ys));
  }

  /** Returns the points modulo the first prime after the given one that suits them. */
  static Residues after(BigInteger given, Vector<Rational> xs, Vector<Rational> ys) {
    for (BigInteger prime = given.nextProbablePrime(); ; prime = prime.nextProbablePrime()) {
      Optional<Residues> found =
          modulo(prime, new WordAlgebra(Fp.of(prime.longValueExact())), xs, ys);
      if (found.isPresent()) {
        return found.get();
      }
    }
  }

  private static Optional<Residues> modulo(
      BigInteger prime, Algebra<Long> algebra, Vector<Rational> xs, Vector<Rational> ys) {
    return reduce(prime, algebra, xs)
        .filter(nodes -> Indices.isIdentity(algebra.space().index(nodes).find(nodes)))
        .flatMap(
            nodes -> reduce(prime, algebra, ys).map(v -> new Residues(prime, algebra, nodes, v)));
  }

  private static Optional<Vector<Long>> reduce(
      BigInteger prime, Algebra<Long> algebra, Vector<Rational> values) {
    Field<Long> field = algebra.field();
    Vector<Long> residues = algebra.space().zeros(values.size());
    for (int i = 0; i < values.size(); i++) {
      long denominator = values.get(i).denominator().mod(prime).longValue();
      if (denominator == 0) {
        return Optional.empty();
      }
      residues.set(i, field.divide(values.get(i).numerator().mod(prime).longValue(), denominator));
    }
    return Optional.of(residues);
  }
}
