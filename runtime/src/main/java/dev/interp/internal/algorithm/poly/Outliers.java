package dev.interp.internal.algorithm.poly;

import dev.interp.field.Field;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Vector;
import java.util.Optional;

/**
 * Finds the wrong values among m points on a polynomial of degree below m - r, in O(mr).
 *
 * <p>The syndromes, the sums of w_i y_i x_i^k for k &lt; r, vanish for such a polynomial. So they
 * are the same sums over the errors alone, and obey the recurrence whose characteristic roots are
 * the wrong nodes. Berlekamp and Massey's algorithm finds it, if there are at most r/2 of them.
 */
final class Outliers {
  /** Few errors show in the first syndromes; beyond this many, a check is cheaper than the rest. */
  private static final int FIRST_SYNDROMES = 256;

  private Outliers() {}

  static <E> Optional<int[]> find(
      Algebra<E> algebra, Vector<E> xs, Vector<E> weights, Vector<E> ys, int threshold) {
    int surplus = xs.size() - threshold;
    Vector<E> scales = ys.copy().multiply(weights);
    for (int count = FIRST_SYNDROMES; count < surplus / 2; count *= 4) {
      Optional<int[]> wrong = locate(algebra, xs, xs.powerSums(scales, count));
      if (wrong.isPresent()) {
        int[] right = Indices.complement(wrong.get(), xs.size());
        if (algebra.degree(xs.gather(right), ys.gather(right)) < threshold) {
          return wrong;
        }
      }
    }
    return locate(algebra, xs, xs.powerSums(scales, surplus));
  }

  private static <E> Optional<int[]> locate(Algebra<E> algebra, Vector<E> xs, Vector<E> syndromes) {
    if (Algebra.degreeOf(syndromes) < 0) {
      return Optional.of(new int[0]);
    }
    Vector<E> locator = shortestRecurrence(syndromes).reversed();
    int errors = locator.size() - 1;
    if (2 * errors > syndromes.size()) {
      return Optional.empty();
    }
    Vector<E> values =
        errors <= Costs.ALWAYS_DIRECT ? xs.valuesOf(locator) : algebra.evaluateAll(locator, xs);
    int[] roots = Indices.where(xs.size(), values::isZero);
    return roots.length == errors ? Optional.of(roots) : Optional.empty();
  }

  /** Returns the shortest c, with c_0 not zero, for which each sum of c_j s_(k-j) vanishes. */
  private static <E> Vector<E> shortestRecurrence(Vector<E> sequence) {
    Field<E> field = sequence.space().field();
    Vector<E> backwards = sequence.reversed();
    Vector<E> current = sequence.space().filled(1, field.one());
    Vector<E> earlier = current.copy();
    E earlierMiss = field.one();
    for (int k = 0, age = 1; k < sequence.size(); k++, age++) {
      int start = sequence.size() - 1 - k;
      E miss = current.dot(backwards.copy(start, start + current.size()));
      if (field.isZero(miss)) {
        continue;
      }
      // Scaling by the earlier miss spares the division by it.
      int length = current.size() - 1;
      Vector<E> next = current.copy(0, Math.max(length, k + 1 - length) + 1).scale(earlierMiss);
      next.addScaled(age, field.negate(miss), earlier);
      if (2 * length <= k) {
        earlier = current;
        earlierMiss = miss;
        age = 0;
      }
      current = next;
    }
    return current;
  }
}
