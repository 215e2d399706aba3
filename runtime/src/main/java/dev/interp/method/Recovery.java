package dev.interp.method;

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
   * Writes the value at each point to {@code out}, which may be {@code values}.
   *
   * @throws IllegalArgumentException if a length is wrong, or if a generated basis finds that
   *     surplus values disagree; nothing is written then
   */
  void apply(A values, A out);

  /**
   * Prepares the map from the values at the n nodes {@code present} to the values at {@code xs} of
   * the polynomial of degree below n. The list {@code out} must support {@link List#set}.
   *
   * @throws IllegalArgumentException if there are no nodes, or two are equal in the field
   */
  static <E> Recovery<List<E>> of(Field<E> field, List<E> present, List<E> xs) {
    return of(ArrayAdapter.lists(field), present, xs);
  }

  /** As {@link #of(Field, List, List)}. */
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
