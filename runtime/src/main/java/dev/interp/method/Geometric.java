package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.nodes.Chirp;
import dev.interp.internal.algorithm.nodes.Progression;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Vector;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.List;

/**
 * Evaluation and interpolation on the points a, ar, ar^2 and so on, at the cost of one product of
 * polynomials and of two. 0^0 is 1, so the first point is always a.
 */
public final class Geometric {
  private Geometric() {}

  /**
   * Interpolates on the n nodes a r^i, in O(M(n)); over Q in O(n^2).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param a the first point
   * @param r the ratio
   * @param ys the value at each node
   * @return the polynomial of degree below n with these values, which is zero for no values
   * @throws IllegalArgumentException if two of the nodes are equal in the field
   */
  public static <E> Poly<E> interpolate(Field<E> field, E a, E r, List<E> ys) {
    return Poly.of(field, interpolate(ArrayAdapter.lists(field), a, r, ys));
  }

  /**
   * Interpolates on the n nodes a r^i, in O(M(n)); over Q in O(n^2).
   *
   * @param field the field
   * @param a the first point
   * @param r the ratio
   * @param ys the value at each node
   * @return the polynomial of degree below n with these values, which is zero for no values
   * @throws IllegalArgumentException if two of the nodes are equal in the field
   */
  public static FpPoly interpolate(Fp field, long a, long r, long[] ys) {
    return FpPoly.of(field, interpolate(ArrayAdapter.longs(field.boxed()), a, r, ys));
  }

  private static <E, A> A interpolate(ArrayAdapter<E, A> adapter, E a, E r, A ys) {
    Field<E> field = adapter.space().field();
    Vector<E> values = adapter.view(ys);
    int n = values.size();
    Vector<E> nodes = adapter.space().powers(field.reduce(a), field.reduce(r), n);
    if (n == 0) {
      return adapter.export(nodes);
    }
    // If any node repeats an earlier one, so does the last.
    if (nodes.position(nodes.get(n - 1)) < n - 1) {
      // The first repeat is of a, or else of the zero that follows it where r is zero.
      int period = nodes.copy(1, n).position(nodes.get(0)) + 1;
      throw new IllegalArgumentException(
          n
              + " nodes with start "
              + field.format(a)
              + " and ratio "
              + field.format(r)
              + " are not distinct in "
              + field
              + ": they repeat after "
              + (period > 0 ? period : 2));
    }
    return adapter.export(
        Progression.geometric(adapter.algebra(), nodes, field.reduce(r)).coefficientsOnce(values));
  }

  /**
   * Evaluates n coefficients at the points a r^i, which may repeat, in O(M(n + count)).
   *
   * @param <E> the type of the field's elements
   * @param f the polynomial
   * @param a the first point
   * @param r the ratio
   * @param count the number of values wanted
   * @return f(a r^i) for each i below {@code count}
   * @throws IllegalArgumentException if {@code count} is negative or more than an array can hold
   */
  public static <E> List<E> evaluate(Poly<E> f, E a, E r, int count) {
    return evaluate(ArrayAdapter.lists(f.field()), f.coefficients(), a, r, count);
  }

  /**
   * Evaluates n coefficients at the points a r^i, which may repeat, in O(M(n + count)).
   *
   * @param f the polynomial
   * @param a the first point
   * @param r the ratio
   * @param count the number of values wanted
   * @return f(a r^i) for each i below {@code count}
   * @throws IllegalArgumentException if {@code count} is negative or more than an array can hold
   */
  public static long[] evaluate(FpPoly f, long a, long r, int count) {
    return evaluate(ArrayAdapter.longs(f.field().boxed()), f.coefficients(), a, r, count);
  }

  private static <E, A> A evaluate(
      ArrayAdapter<E, A> adapter, A coefficients, E a, E r, int count) {
    Refusals.requireCount(count);
    Algebra<E> algebra = adapter.algebra();
    E first = algebra.field().reduce(a);
    E ratio = algebra.field().reduce(r);
    Vector<E> f = adapter.view(coefficients);
    if (algebra.field().isZero(ratio) && count > 1) {
      Vector<E> two = algebra.space().powers(first, ratio, 2).valuesOf(f);
      return adapter.export(algebra.space().filled(count, two.get(1)).put(0, two));
    }
    return adapter.export(
        algebra.grows() || Math.min(f.size(), count) <= Costs.ALWAYS_DIRECT
            ? algebra.evaluateAll(f, algebra.space().powers(first, ratio, count))
            : Chirp.evaluation(algebra.space(), first, ratio, f.size(), count, false).apply(f));
  }
}
