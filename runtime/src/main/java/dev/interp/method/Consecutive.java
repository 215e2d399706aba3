package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.generic.Specializations;
import java.util.ArrayList;
import java.util.List;

/**
 * Interpolation on nodes that lie 1 apart, whose weights come from factorials.
 *
 * <p>More values than the field's characteristic throw {@link IllegalArgumentException}, since the
 * nodes would repeat. In GF(2^k), where 1 + 1 = 0, that leaves room for two.
 */
public final class Consecutive {
  private Consecutive() {}

  /**
   * Given f(start), f(start + 1) and so on, returns f(x) for the polynomial of degree below n, in
   * O(n) with one inversion.
   */
  public static <E> E evaluate(Field<E> field, E start, List<E> values, E x) {
    List<E> weights = Weights.ofProgression(field, field.one(), values.size());
    List<E> nodes = Progressions.of(field, start, field.one(), values.size());
    return Lagrange.evaluate(field, nodes, weights, values, x);
  }

  /**
   * Given f(0) to f(n - 1), returns the {@code count} values from f(offset) on, at the cost of one
   * product of polynomials. The targets may overlap the nodes and wrap around the modulus.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public static <E> List<E> shift(Field<E> field, List<E> values, E offset, int count) {
    Arguments.requireNonNegative("the count", count);
    List<E> samples = Arguments.elements(field, values);
    int n = samples.size();
    List<E> scales = Dense.pointwise(field, Weights.ofProgression(field, field.one(), n), samples);

    // Target i less node j is gaps[i + n - j], so the sums of w_j y_j / gap are one convolution.
    E first = field.subtract(field.reduce(offset), field.fromInteger(n));
    List<E> gaps = Progressions.of(field, first, field.one(), Math.addExact(n, count));
    List<E> units = gaps.stream().map(gap -> field.isZero(gap) ? field.one() : gap).toList();
    List<E> inverses = field.batchInverse(units);
    List<E> sums = Specializations.of(field).multiplier().slice(scales, inverses, n, n + count);

    List<E> result = new ArrayList<>(count);
    E window = field.one();
    int node = n;
    for (int k = 0; k < gaps.size(); k++) {
      node = field.isZero(gaps.get(k)) ? 0 : Math.min(n, node + 1);
      window = field.multiply(window, units.get(k));
      if (k >= n) {
        window = field.multiply(window, inverses.get(k - n));
        result.add(node < n ? samples.get(node) : field.multiply(window, sums.get(k - n)));
      }
    }
    return List.copyOf(result);
  }
}
