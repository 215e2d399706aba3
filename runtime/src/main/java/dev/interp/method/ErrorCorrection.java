package dev.interp.method;

import dev.interp.InconsistentValuesException;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.algorithm.nodes.SubsetRecovery;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.Vector;
import java.util.List;

/** Finds and mends the wrong values among points on a polynomial: Reed-Solomon decoding. */
public final class ErrorCorrection {
  private ErrorCorrection() {}

  /**
   * Mends up to (m - degree - 1) / 2 wrong values among m. With e wrong values it takes O(M(m) log
   * m + (m - degree) e). With more wrong values than it can mend, it may find another polynomial.
   * No message holds an element, and a call that throws writes nothing.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @param degree the greatest degree that the polynomial may have
   * @param out a modifiable place for the right value at each node; it may be {@code ys}
   * @return the indices of the wrong values, ascending
   * @throws InconsistentValuesException if no polynomial of that degree or less passes through
   *     enough of the points
   * @throws IllegalArgumentException if the degree is negative or not below m, if the lengths
   *     differ, or if two nodes are equal in the field
   */
  public static <E> int[] correct(Field<E> field, List<E> xs, List<E> ys, int degree, List<E> out) {
    return correct(ArrayAdapter.lists(field), xs, ys, degree, out);
  }

  /**
   * Mends up to (m - degree - 1) / 2 wrong values among m. With e wrong values it takes O(M(m) log
   * m + (m - degree) e). With more wrong values than it can mend, it may find another polynomial.
   * No message holds an element, and a call that throws writes nothing.
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @param degree the greatest degree that the polynomial may have
   * @param out a modifiable place for the right value at each node; it may be {@code ys}
   * @return the indices of the wrong values, ascending
   * @throws InconsistentValuesException if no polynomial of that degree or less passes through
   *     enough of the points
   * @throws IllegalArgumentException if the degree is negative or not below m, if the lengths
   *     differ, or if two nodes are equal in the field
   */
  public static int[] correct(Fp field, long[] xs, long[] ys, int degree, long[] out) {
    return correct(ArrayAdapter.longs(field.boxed()), xs, ys, degree, out);
  }

  private static <E, A> int[] correct(ArrayAdapter<E, A> adapter, A xs, A ys, int degree, A out) {
    Refusals.requireNonNegative("a degree", degree);
    Vector<E> mended = adapter.values(xs, ys).copy();
    int m = mended.size();
    Refusals.requireLength("out", m, adapter.length(out));
    if (m <= degree) {
      throw Refusals.tooFew("xs", degree + 1L, m);
    }
    NodeSet<E> nodes = NodeSet.once(adapter.algebra(), adapter.nodes("xs", xs));
    int[] wrong = new SubsetRecovery<>(nodes, degree + 1).correct(Indices.range(m), mended);
    adapter.store(mended, out);
    return wrong;
  }
}
