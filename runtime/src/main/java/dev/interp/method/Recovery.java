package dev.interp.method;

import dev.interp.InconsistentValuesException;
import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.nodes.Extrapolation;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.util.List;

/**
 * A map from the values at some nodes to the values at some points, with all prepared that depends
 * on the nodes alone. Thread-safe.
 *
 * @param <A> the type of the arrays or lists of elements
 */
public interface Recovery<A> {
  /**
   * Evaluates at the points, in O(M(n) log n) at most for n nodes and points; over Q in O(n^2). A
   * call that throws writes nothing.
   *
   * @param values the value at each node
   * @param out a modifiable place for the value at each point; it may be {@code values}
   * @throws InconsistentValuesException if this comes from a generated basis, and surplus values
   *     disagree
   * @throws IllegalArgumentException if a length is wrong
   */
  void apply(A values, A out);

  /**
   * Prepares the map from the values at n nodes to the values at some points, of the polynomial of
   * degree below n. It takes O(M(n) log n), or the time to fill a matrix where that is small. Both
   * arguments are copied.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param present the nodes, distinct in the field
   * @param xs the points, which may repeat or be nodes
   * @return the prepared map
   * @throws IllegalArgumentException if there are no nodes, or two are equal in the field
   */
  static <E> Recovery<List<E>> of(Field<E> field, List<E> present, List<E> xs) {
    return of(ArrayAdapter.lists(field), present, xs);
  }

  /**
   * Prepares the map from the values at n nodes to the values at some points, of the polynomial of
   * degree below n. It takes O(M(n) log n), or the time to fill a matrix where that is small. Both
   * arguments are copied.
   *
   * @param field the field
   * @param present the nodes, distinct in the field
   * @param xs the points, which may repeat or be nodes
   * @return the prepared map
   * @throws IllegalArgumentException if there are no nodes, or two are equal in the field
   */
  static Recovery<long[]> of(Fp field, long[] present, long[] xs) {
    return of(ArrayAdapter.longs(field.boxed()), present, xs);
  }

  private static <E, A> Recovery<A> of(ArrayAdapter<E, A> adapter, A present, A xs) {
    Vector<E> nodes = adapter.nodes("present", present).copy();
    Refusals.requireSomePoint(nodes.size());
    Vector<E> points = adapter.view(xs).copy();
    LinearMap<E> map = Extrapolation.prepared(NodeSet.of(adapter.algebra(), nodes), points);
    return new Recovery<>() {
      @Override
      public void apply(A values, A out) {
        adapter.apply(map, nodes.size(), values, points.size(), out);
      }
    };
  }
}
