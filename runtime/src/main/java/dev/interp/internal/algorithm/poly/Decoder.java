package dev.interp.internal.algorithm.poly;

import dev.interp.field.Field;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Reed-Solomon decoding on any nodes: mends up to r/2 wrong values among m that should lie on a
 * polynomial of degree below m - r. For e errors it takes O(M(m) log m + re).
 *
 * <p>With w_i the barycentric weights, the syndromes are the sums of w_i y_i x_i^k for k &lt; r.
 * They vanish for such a polynomial, so they depend on the errors alone, and obey the recurrence
 * whose characteristic roots are the wrong nodes. Berlekamp and Massey's algorithm finds that
 * polynomial, the error locator, and Forney's formula gives the errors.
 */
public final class Decoder {
  /** The power sums hold tables of powers of their points, so they take this many at a time. */
  private static final int BLOCK = 2048;

  private Decoder() {}

  /** Returns whether the syndromes are summed as defined, and not taken from the interpolant. */
  public static boolean usesWeights(Algebra<?> algebra, int points, int threshold) {
    return !algebra.grows()
        && (points - threshold <= Costs.ALWAYS_DIRECT
            || directCost(algebra, points, threshold) <= algebra.treeInterpolationCost(points));
  }

  /** Returns the cost of the syndromes, as {@link Costs} counts. */
  public static double cost(Algebra<?> algebra, int points, int threshold) {
    return Math.min(directCost(algebra, points, threshold), algebra.treeInterpolationCost(points));
  }

  private static double directCost(Algebra<?> algebra, int points, int threshold) {
    // A term can be far cheaper in a packed matrix, which power sums do not have.
    Costs costs = algebra.space().costs();
    return Math.max(costs.term(), costs.product() / 3) * points * (points - threshold);
  }

  /** Does what {@link Algebra#correct} says. */
  static <E> int @Nullable [] correct(
      Algebra<E> algebra, Vector<E> xs, @Nullable Vector<E> weights, Vector<E> ys, int threshold) {
    int surplus = xs.size() - threshold;
    if (!usesWeights(algebra, xs.size(), threshold)) {
      return byInterpolant(algebra, xs, ys, threshold);
    }
    Vector<E> known = weights == null ? algebra.weights(xs) : weights;
    Vector<E> syndromes = powerSums(xs, ys.copy().multiply(known), surplus);
    if (Algebra.degreeOf(syndromes) < 0) {
      return new int[0];
    }
    Errors<E> errors = locate(algebra, xs, syndromes);
    if (errors == null) {
      return null;
    }
    int[] wrong = errors.wrong;
    if ((long) wrong.length * xs.size() > Costs.INVERSION) {
      Vector<E> factors = errors.slopes(algebra).multiply(known.gather(wrong)).invert();
      errors.subtract(algebra, factors, ys);
    } else {
      // Lagrange's formula on the right values needs no inversion.
      int[] right = Indices.complement(wrong, xs.size());
      Vector<E> others = xs.weightsWithout(known, right, wrong);
      ys.scatter(wrong, errors.nodes.interpolate(xs.gather(right), others, ys.gather(right)));
    }
    return wrong;
  }

  /**
   * With f the interpolant and M the vanishing polynomial, f/M is the sum of w_i y_i / (x - x_i).
   * As a series in 1/x it starts with the syndromes, and 1/w_i is M'(x_i).
   */
  private static <E> int @Nullable [] byInterpolant(
      Algebra<E> algebra, Vector<E> xs, Vector<E> ys, int threshold) {
    Vector<E> top = algebra.interpolate(xs, ys).copy(threshold, xs.size()).reversed();
    if (Algebra.degreeOf(top) < 0) {
      return new int[0];
    }
    Vector<E> vanishing = algebra.fromRoots(xs);
    Errors<E> errors = locate(algebra, xs, Series.divide(top, vanishing.reversed(), top.size()));
    if (errors == null) {
      return null;
    }
    Vector<E> overWeights = algebra.evaluateAll(algebra.derivative(vanishing), errors.nodes);
    errors.subtract(algebra, errors.slopes(algebra).invert().multiply(overWeights), ys);
    return errors.wrong;
  }

  private static <E> Vector<E> powerSums(Vector<E> xs, Vector<E> scales, int count) {
    if (xs.size() <= BLOCK) {
      return xs.powerSums(scales, count);
    }
    Vector<E> sums = xs.space().zeros(count);
    for (int from = 0, to; from < xs.size(); from = to) {
      to = from + Math.min(BLOCK, xs.size() - from);
      sums.add(xs.copy(from, to).powerSums(scales.copy(from, to), count));
    }
    return sums;
  }

  /**
   * The sum of w_i e_i / (x - x_i) over the errors e_i is the error evaluator over the locator. So
   * by Forney's formula, w_i e_i is the evaluator over the locator's derivative at x_i.
   *
   * @param wrong the indices of the wrong nodes
   * @param recurrence the locator's coefficients, highest power first
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Errors<E>(
      int[] wrong, Vector<E> nodes, Vector<E> recurrence, Vector<E> syndromes) {
    /** Returns the locator's derivative at the wrong nodes. */
    Vector<E> slopes(Algebra<E> algebra) {
      return values(algebra, algebra.derivative(recurrence.reversed()), nodes);
    }

    /** Subtracts the errors from the values, given each 1 / (w_i slope_i). */
    void subtract(Algebra<E> algebra, Vector<E> factors, Vector<E> ys) {
      int count = wrong.length;
      Vector<E> evaluator = syndromes.copy(0, count).convolve(recurrence, 0, count).reversed();
      ys.scatter(
          wrong, ys.gather(wrong).subtract(factors.multiply(values(algebra, evaluator, nodes))));
    }
  }

  /** Takes syndromes that are not all zero, and returns null if they show too many errors. */
  private static <E> @Nullable Errors<E> locate(
      Algebra<E> algebra, Vector<E> xs, Vector<E> syndromes) {

    Vector<E> recurrence = shortestRecurrence(syndromes);
    int count = recurrence.size() - 1;
    if (2 * count > syndromes.size()) {
      return null;
    }
    int[] wrong = Indices.ofZeros(values(algebra, recurrence.reversed(), xs));
    return wrong.length == count
        ? new Errors<>(wrong, xs.gather(wrong), recurrence, syndromes)
        : null;
  }

  private static <E> Vector<E> values(Algebra<E> algebra, Vector<E> f, Vector<E> xs) {
    return f.size() <= Costs.ALWAYS_DIRECT ? xs.valuesOf(f) : algebra.evaluateAll(f, xs);
  }

  /**
   * Berlekamp-Massey: the shortest c, with c_0 not zero, for which each sum of c_j s_(k-j) is 0.
   */
  private static <E> Vector<E> shortestRecurrence(Vector<E> sequence) {
    Field<E> field = sequence.space().field();
    Vector<E> backwards = sequence.reversed();
    Vector<E> current = sequence.space().filled(1, field.one());
    Vector<E> earlier = current.copy();
    E earlierDiscrepancy = field.one();
    for (int k = 0, age = 1; k < sequence.size(); k++, age++) {
      int start = sequence.size() - 1 - k;
      E discrepancy = current.dot(backwards.copy(start, start + current.size()));
      if (field.isZero(discrepancy)) {
        continue;
      }
      // Scaling by the earlier discrepancy spares the division by it.
      int length = current.size() - 1;
      Vector<E> next =
          current.copy(0, Math.max(length, k + 1 - length) + 1).scale(earlierDiscrepancy);
      next.addScaled(age, field.negate(discrepancy), earlier);
      if (2 * length <= k) {
        earlier = current;
        earlierDiscrepancy = discrepancy;
        age = 0;
      }
      current = next;
    }
    return current;
  }
}
