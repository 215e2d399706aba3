package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.generic.Specializations;
import dev.interp.internal.word.Modulus;
import dev.interp.poly.FpPoly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Interpolation on nodes that lie 1 apart, whose weights come from factorials.
 *
 * <p>No values throw {@link IllegalArgumentException}, and so do more than the field's
 * characteristic, since the nodes would repeat. In GF(2^k), where 1 + 1 = 0, that leaves room for
 * two.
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

  /** As {@link #evaluate(Field, Object, List, Object)}, in one pass and with no table. */
  public static long evaluate(Fp field, long start, long[] values, long x) {
    Arguments.requireSomePoint(values.length);
    Progressions.requireDistinct(field, 1, values.length);
    // With t = x - start and d = n - 1, term i is y_i times the prefix product of (d - j)(t - j)
    // over j < i and the suffix product of j(j - t) over j > i, divided by d!^2. The prefix is
    // carried along, and Horner's rule multiplies in the suffix.
    Modulus modulus = WordArguments.modulus(field);
    long gap = field.subtract(x, start);
    long sum = modulus.reduce(values[0]);
    long prefix = 1;
    long factorial = 1;
    for (int i = 1; i < values.length; i++) {
      prefix = modulus.multiply(prefix, modulus.multiply(values.length - i, gap));
      gap = modulus.subtract(gap, 1);
      long term = modulus.multiply(modulus.reduce(values[i]), prefix);
      sum = modulus.multiplyAdd(sum, modulus.multiply(modulus.value() - i, gap), term);
      factorial = modulus.multiply(factorial, i);
    }
    return modulus.multiply(sum, modulus.inverse(modulus.multiply(factorial, factorial)));
  }

  /**
   * Given f(0) to f(n - 1), returns the {@code count} values from f(offset) on, at the cost of one
   * product of polynomials. The targets may overlap the nodes and wrap around the modulus.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public static <E> List<E> shift(Field<E> field, List<E> values, E offset, int count) {
    Arguments.requireNonNegative("a count", count);
    Arguments.requireSomePoint(values.size());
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

  /** As {@link #shift(Field, List, Object, int)}, in O(N log N) for N = n + count. */
  public static long[] shift(Fp field, long[] values, long offset, int count) {
    Arguments.requireNonNegative("a count", count);
    int n = values.length;
    Arguments.requireSomePoint(n);
    Progressions.requireDistinct(field, 1, n);
    Modulus modulus = WordArguments.modulus(field);
    long[] samples = modulus.reduceAll(values);
    long first = field.subtract(offset, n);
    long[] gaps = new long[Math.addExact(n, count)];
    Arrays.setAll(gaps, k -> field.add(first, k));
    long[] units = Arrays.stream(gaps).map(gap -> gap == 0 ? 1 : gap).toArray();
    long[] inverses = modulus.inverses(units);
    FpPoly sums = FpPoly.of(field, weighted(modulus, samples)).multiply(FpPoly.of(field, inverses));

    long[] result = new long[count];
    long window = 1;
    int node = n;
    for (int k = 0; k < gaps.length; k++) {
      node = gaps[k] == 0 ? 0 : Math.min(n, node + 1);
      window = modulus.multiply(window, units[k]);
      if (k >= n) {
        window = modulus.multiply(window, inverses[k - n]);
        result[k - n] = node < n ? samples[node] : modulus.multiply(window, sums.coefficient(k));
      }
    }
    return result;
  }

  /** Returns each w_i y_i. */
  private static long[] weighted(Modulus modulus, long[] samples) {
    int last = samples.length - 1;
    long[] inverses = Progressions.inverseFactorials(modulus, samples.length);
    long[] scales = new long[samples.length];
    for (int i = 0; i <= last; i++) {
      long scale = modulus.multiply(samples[i], modulus.multiply(inverses[i], inverses[last - i]));
      scales[i] = (last - i) % 2 == 0 ? scale : modulus.subtract(0, scale);
    }
    return scales;
  }
}
