package dev.interp.internal.backend.rational;

import dev.interp.field.Rational;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.kernel.StoppableThread;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The algorithms over Q. Each works on integers as long as it can, and what can be guessed modulo a
 * prime is guessed there and then proved.
 */
public final class ExactAlgebra extends Algebra<Rational> {
  /** Among this few points, those that the degree makes redundant cost less than finding it. */
  private static final int FEW_POINTS = 12;

  public static final Algebra<Rational> INSTANCE = new ExactAlgebra();

  private ExactAlgebra() {
    super(ExactSpace.INSTANCE);
  }

  @Override
  public boolean grows() {
    return true;
  }

  @Override
  public @Nullable LinearMap<Rational> shift(int n, Rational offset, int count) {
    return Shifts.of(n, offset, count);
  }

  /** Leaves out the points that the degree makes redundant, whose weights would all cancel. */
  @Override
  public Vector<Rational> interpolate(Vector<Rational> xs, Vector<Rational> ys) {
    int needed = xs.size() <= FEW_POINTS ? xs.size() : degree(xs, ys) + 1;
    Vector<Rational> nodes = xs.copy(0, needed);
    return sumOfFractions(nodes, weights(nodes), ys.copy(0, needed));
  }

  @Override
  public Vector<Rational> interpolate(
      Vector<Rational> xs, Vector<Rational> weights, Vector<Rational> ys) {
    return ExactVector.compact(weights) != null
        ? sumOfFractions(xs, weights, ys)
        : interpolate(xs, ys).copy(0, xs.size());
  }

  /**
   * Lagrange's sum, with each node p/q entering as the factor qx - p, so that all stays integral.
   */
  private static Vector<Rational> sumOfFractions(
      Vector<Rational> nodes, Vector<Rational> weights, Vector<Rational> values) {
    Fractions compact = ExactVector.compactProduct(weights, values);
    Fractions scales = compact != null ? compact : Fractions.of(values.copy().multiply(weights));
    int n = nodes.size();
    BigInteger[] sum = new BigInteger[n];
    BigInteger[] prefix = new BigInteger[n + 1];
    prefix[0] = BigInteger.ONE;
    for (int i = 0; i < n; i++) {
      StoppableThread.poll();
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
   * Locates the errors modulo a prime, and checks over Q that the other points fit. What can be
   * corrected over Q can be corrected modulo a prime too. Only finitely many primes hide an error
   * or make up a polynomial, so this search ends as well.
   */
  @Override
  public int @Nullable [] correct(
      Vector<Rational> xs, @Nullable Vector<Rational> weights, Vector<Rational> ys, int threshold) {
    for (Residues r = Residues.of(xs, ys); ; r = Residues.after(r.prime(), xs, ys)) {
      int[] wrong = r.algebra().correct(r.xs(), null, r.ys(), threshold);
      if (wrong == null) {
        return null;
      }
      int[] right = Indices.complement(wrong, xs.size());
      int surplus = right.length - threshold;
      Vector<Rational> nodes = xs.gather(right);
      Vector<Rational> values = ys.gather(right);
      Vector<Rational> others = nodes.copy(threshold, xs.size()).put(surplus, xs.gather(wrong));
      Vector<Rational> predicted =
          predict(nodes.copy(0, threshold), values.copy(0, threshold), others);
      if (predicted.copy(0, surplus).matches(values.copy(threshold, right.length))) {
        ys.scatter(wrong, predicted.copy(surplus, predicted.size()));
        return wrong;
      }
    }
  }

  /** Returns whether the other points lie on the polynomial through the first {@code count}. */
  private boolean hasDegreeBelow(int count, Vector<Rational> xs, Vector<Rational> ys) {
    return count == xs.size()
        || predict(xs.copy(0, count), ys.copy(0, count), xs.copy(count, xs.size()))
            .matches(ys.copy(count, xs.size()));
  }

  private Vector<Rational> predict(
      Vector<Rational> xs, Vector<Rational> ys, Vector<Rational> others) {
    return others.size() <= xs.size() / 4
        ? others.interpolate(xs, weights(xs), ys)
        : others.valuesOf(sumOfFractions(xs, weights(xs), ys));
  }
}
