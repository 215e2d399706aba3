package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.nodes.Extrapolation;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.algorithm.nodes.Progression;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.ntt.PlainWords;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Vector;
import java.util.List;

/**
 * Interpolation on nodes that lie 1 apart, whose weights come from factorials.
 *
 * <p>There can be no more of them than the field's characteristic, or they would repeat. In
 * GF(2^k), where 1 + 1 = 0, that leaves room for two.
 */
public final class Consecutive {
  /** About what a plain {@code shift} takes for each value, given or wanted. */
  private static final double PLAIN_NANOS = 90;

  private Consecutive() {}

  /**
   * Evaluates the polynomial f of degree below n that is given at n consecutive nodes, in O(n) with
   * one inversion.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param start the first node
   * @param values f(start), f(start + 1) and so on
   * @param x any point
   * @return f(x)
   * @throws IllegalArgumentException if there are no values, or more than the field's
   *     characteristic
   */
  public static <E> E evaluate(Field<E> field, E start, List<E> values, E x) {
    return shift(field, values, field.subtract(field.reduce(x), field.reduce(start)), 1).get(0);
  }

  /**
   * Evaluates the polynomial f of degree below n that is given at n consecutive nodes, in O(n) with
   * one inversion.
   *
   * @param field the field
   * @param start the first node
   * @param values f(start), f(start + 1) and so on
   * @param x any point
   * @return f(x)
   * @throws IllegalArgumentException if there are no values, or more than the field's
   *     characteristic
   */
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
   * Evaluates at consecutive points the polynomial f of degree below n that is given at 0 to n - 1,
   * in O(M(n + count)). The points may overlap the nodes and wrap around the modulus.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param values f(0) to f(n - 1)
   * @param offset the first point
   * @param count the number of values wanted
   * @return f(offset) to f(offset + count - 1)
   * @throws IllegalArgumentException if there are no values, or more than the field's
   *     characteristic, or if {@code count} is negative or more than an array can hold
   */
  public static <E> List<E> shift(Field<E> field, List<E> values, E offset, int count) {
    return shift(ArrayAdapter.lists(field), values, offset, count);
  }

  /**
   * Evaluates at consecutive points the polynomial f of degree below n that is given at 0 to n - 1,
   * in O(M(n + count)). The points may overlap the nodes and wrap around the modulus.
   *
   * @param field the field
   * @param values f(0) to f(n - 1)
   * @param offset the first point
   * @param count the number of values wanted
   * @return f(offset) to f(offset + count - 1)
   * @throws IllegalArgumentException if there are no values, or more than the field's
   *     characteristic, or if {@code count} is negative or more than an array can hold
   */
  public static long[] shift(Fp field, long[] values, long offset, int count) {
    if (WordArguments.isPlain(PLAIN_NANOS * ((double) values.length + count))) {
      check(field.boxed(), values.length, count);
      return new PlainWords(WordArguments.modulus(field)).shift(values, offset, count);
    }
    return shift(ArrayAdapter.longs(field.boxed()), values, offset, count);
  }

  private static <E> void check(Field<E> field, int n, int count) {
    Refusals.requireCount(count);
    Refusals.requireSomePoint(n);
    Progressions.requireDistinct(field, field.one(), n);
  }

  private static <E, A> A shift(ArrayAdapter<E, A> adapter, A values, E offset, int count) {
    Field<E> field = adapter.space().field();
    int n = adapter.length(values);
    check(field, n, count);
    NodeSet<E> nodes = Progression.evenlySpaced(adapter.algebra(), field.zero(), field.one(), n);
    Vector<E> targets = adapter.space().progression(field.reduce(offset), field.one(), count);
    return adapter.export(Extrapolation.once(nodes, adapter.view(values), targets));
  }
}
