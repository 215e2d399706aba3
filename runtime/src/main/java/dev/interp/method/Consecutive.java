package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.nodes.Extrapolation;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.algorithm.nodes.Progression;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Vector;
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
    return shift(field, values, field.subtract(field.reduce(x), field.reduce(start)), 1).get(0);
  }

  /** As {@link #evaluate(Field, Object, List, Object)}, in one pass and with no table. */
  public static long evaluate(Fp field, long start, long[] values, long x) {
    Refusals.requireSomePoint(values.length);
    Progressions.requireDistinct(field.boxed(), 1L, values.length);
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
    return shift(ArrayAdapter.lists(field), values, offset, count);
  }

  /** As {@link #shift(Field, List, Object, int)}, in O(N log N) for N = n + count. */
  public static long[] shift(Fp field, long[] values, long offset, int count) {
    return shift(ArrayAdapter.longs(field.boxed()), values, offset, count);
  }

  private static <E, A> A shift(ArrayAdapter<E, A> adapter, A values, E offset, int count) {
    Field<E> field = adapter.space().field();
    int n = adapter.length(values);
    Refusals.requireCount(count);
    Refusals.requireSomePoint(n);
    Progressions.requireDistinct(field, field.one(), n);
    NodeSet<E> nodes = Progression.evenlySpaced(adapter.algebra(), field.zero(), field.one(), n);
    Vector<E> targets = adapter.space().progression(field.reduce(offset), field.one(), count);
    return adapter.export(Extrapolation.once(nodes, adapter.view(values), targets));
  }
}
