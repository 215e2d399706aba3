package dev.interp.internal.backend.rational;

import dev.interp.field.Rational;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The algorithms over Q. Each works on integers as long as it can, and what can be guessed modulo a
 * prime is guessed there and then proved.
 */
public final class ExactAlgebra extends Algebra<Rational> {
  public ExactAlgebra() {
    super(ExactSpace.INSTANCE);
  }

  @Override
  public boolean grows() {
    return true;
  }

  @Override
  public Optional<LinearMap<Rational>> shift(int n, Rational offset, int count) {
    return Shifts.of(n, offset, count);
  }

  /** Leaves out the points that the degree makes redundant, whose weights would all cancel. */
  @Override
  public Vector<Rational> interpolate(Vector<Rational> xs, Vector<Rational> ys) {
    int needed = degree(xs, ys) + 1;
    Vector<Rational> nodes = xs.copy(0, needed);
    return sumOfFractions(nodes, weights(nodes), ys.copy(0, needed));
  }

  @Override
  public LinearMap<Rational> interpolation(Vector<Rational> nodes, Vector<Rational> weights) {
    return values ->
        ExactVector.compact(weights).isPresent()
            ? sumOfFractions(nodes, weights, values)
            : interpolate(nodes, values).copy(0, nodes.size());
  }

  /** Takes in one factor q_i x - p_i at a time, so that all coefficients stay integers. */
  private static Vector<Rational> sumOfFractions(
      Vector<Rational> nodes, Vector<Rational> weights, Vector<Rational> values) {
    Fractions scales =
        ExactVector.compactProduct(weights, values)
            .orElseGet(() -> Fractions.of(values.copy().multiply(weights)));
    int n = nodes.size();
    BigInteger[] sum = new BigInteger[n];
    BigInteger[] prefix = new BigInteger[n + 1];
    prefix[0] = BigInteger.ONE;
    for (int i = 0; i < n; i++) {
      multiplyByRoot(sum, i, nodes.get(i));
      BigInteger scale = scales.numerators[i].multiply(nodes.get(i).denominator());
      for (int k = 0; k <= i; k++) {
        sum[k] = sum[k].add(scale.multiply(prefix[k]));
      }
      multiplyByRoot(prefix, i + 1, nodes.get(i));
    }
    return new Fractions(sum, scales.denominator.multiply(prefix[n])).inLowestTerms();
  }

  private static void multiplyByRoot(BigInteger[] f, int length, Rational root) {
    BigInteger below = BigInteger.ZERO;
    for (int k = 0; k < length; k++) {
      BigInteger here = f[k];
      f[k] = below.subtract(here.multiply(root.numerator()));
      below = root.isInteger() ? here : here.multiply(root.denominator());
    }
    f[length] = below;
  }

  /**
   * The degree modulo a prime is a lower bound, found without long numbers. It falls short only if
   * the prime divides the leading coefficient, so the search ends, as a rule at its first prime.
   */
  @Override
  public int degree(Vector<Rational> xs, Vector<Rational> ys) {
    for (Residues r = Residues.of(xs, ys); ; r = Residues.after(r.prime(), xs, ys)) {
      int bound = r.algebra().degree(r.xs(), r.ys());
      if (hasDegreeBelow(bound + 1, xs, ys)) {
        return bound;
      }
    }
  }

  /**
   * A polynomial that is near over Q is near modulo a prime too. Only finitely many primes hide an
   * error or make up a polynomial, so this search ends as well.
   */
  @Override
  public Optional<int[]> outliers(
      Vector<Rational> xs, Supplier<Vector<Rational>> weights, Vector<Rational> ys, int threshold) {
    for (Residues r = Residues.of(xs, ys); ; r = Residues.after(r.prime(), xs, ys)) {
      Vector<Long> reduced = r.algebra().weights(r.xs());
      Optional<int[]> wrong = r.algebra().outliers(r.xs(), () -> reduced, r.ys(), threshold);
      if (wrong.isEmpty()) {
        return wrong;
      }
      int[] right = Indices.complement(wrong.get(), xs.size());
      if (hasDegreeBelow(threshold, xs.gather(right), ys.gather(right))) {
        return wrong;
      }
    }
  }

  /** Holds the other points to the polynomial through the first {@code count}. */
  private boolean hasDegreeBelow(int count, Vector<Rational> xs, Vector<Rational> ys) {
    if (count == xs.size()) {
      return true;
    }
    Vector<Rational> nodes = xs.copy(0, count);
    Vector<Rational> others = xs.copy(count, xs.size());
    Vector<Rational> predicted =
        others.size() <= count / 4
            ? others.interpolate(nodes, weights(nodes), ys.copy(0, count))
            : others.valuesOf(sumOfFractions(nodes, weights(nodes), ys.copy(0, count)));
    return predicted.matches(ys.copy(count, xs.size()));
  }
}
