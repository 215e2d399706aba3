package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.generic.Specializations;
import dev.interp.poly.FpPoly;
import java.util.ArrayList;
import java.util.List;

/**
 * Barycentric weights: w_i = 1 / prod over j != i of (x_i - x_j), in the order of the nodes. They
 * do not depend on the values, so one set serves every polynomial on those nodes.
 */
public final class Weights {
  private Weights() {}

  /**
   * Returns the weights of any nodes, with one inversion and at the cost of {@link
   * dev.interp.poly.Poly#interpolate}.
   *
   * @throws IllegalArgumentException if two nodes are equal in the field
   */
  public static <E> List<E> of(Field<E> field, List<E> nodes) {
    return List.copyOf(Specializations.of(field).weights(Arguments.nodes(field, nodes)));
  }

  /** As {@link #of(Field, List)}. */
  public static long[] of(Fp field, long[] nodes) {
    long[] slopes = WordArguments.nodes(field, nodes);
    FpPoly.fromRoots(field, slopes).derivative().evaluateAll(slopes, slopes);
    return field.batchInverse(slopes);
  }

  /**
   * Returns the weights of n nodes that lie {@code step} apart, from any start, in O(n): w_i =
   * (-1)^(n-1-i) / (i! (n-1-i)! step^(n-1)).
   *
   * @throws IllegalArgumentException if n is negative or the nodes repeat, because the step is zero
   *     or n exceeds the characteristic of the field
   */
  public static <E> List<E> ofProgression(Field<E> field, E step, int n) {
    Progressions.requireDistinct(field, step, n);
    List<E> inverses = field.batchInverse(Progressions.factorials(field, step, n));
    List<E> weights = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      E weight = field.multiply(inverses.get(i), inverses.get(n - 1 - i));
      weights.add((n - 1 - i) % 2 == 0 ? weight : field.negate(weight));
    }
    return List.copyOf(weights);
  }

  /**
   * Returns the weights of the n roots of x^n - c, given in any order: w_i = x_i / (n c). Checking
   * the nodes takes O(n log n).
   *
   * @throws IllegalArgumentException if two nodes are equal or their n-th powers differ
   */
  public static <E> List<E> ofCoset(Field<E> field, List<E> nodes) {
    List<E> roots = Arguments.nodes(field, nodes);
    int n = roots.size();
    if (n <= 1) {
      return of(field, roots);
    }
    E c = field.power(roots.get(0), n);
    for (E root : roots) {
      if (!field.power(root, n).equals(c)) {
        throw new IllegalArgumentException(
            "the nodes are not the roots of one x^"
                + n
                + " - c: "
                + field.format(roots.get(0))
                + " and "
                + field.format(root)
                + " give different values of c in "
                + field);
      }
    }
    return Dense.scale(field, roots, field.inverse(field.multiply(field.fromInteger(n), c)));
  }
}
