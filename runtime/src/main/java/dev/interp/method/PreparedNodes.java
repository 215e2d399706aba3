package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.nodes.Coefficients;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import dev.interp.poly.Poly;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nodes that arrive at run time, with all that depends on them alone computed once: their weights,
 * and the tables for interpolation and for evaluation. Each is built at its first use. Thread-safe.
 *
 * <p>M(n) is the cost of a product of two polynomials, as in {@link Poly}. On a coset of 2^k roots
 * of unity or on geometric nodes, each O(M(n) log n) below is O(M(n)). Over Q it is O(n^2).
 *
 * @param <A> {@code long[]} for an {@link Fp}, and {@code List<E>} for a {@code Field<E>}; the
 *     lists that it returns are immutable
 */
public final class PreparedNodes<A> {
  private final Engine<?, A> engine;

  private PreparedNodes(Engine<?, A> engine) {
    this.engine = engine;
  }

  /**
   * Checks and copies n nodes, and recognizes their shape, in O(n); in O(n log n) for 2^k nodes.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @return the prepared nodes
   * @throws IllegalArgumentException if there are no nodes, or two are equal in the field
   */
  public static <E> PreparedNodes<List<E>> of(Field<E> field, List<E> xs) {
    return new PreparedNodes<>(new Engine<>(ArrayAdapter.lists(field), xs));
  }

  /**
   * Checks and copies n nodes, and recognizes their shape, in O(n); in O(n log n) for 2^k nodes.
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @return the prepared nodes
   * @throws IllegalArgumentException if there are no nodes, or two are equal in the field
   */
  public static PreparedNodes<long[]> of(Fp field, long[] xs) {
    return new PreparedNodes<>(new Engine<>(ArrayAdapter.longs(field.boxed()), xs));
  }

  /**
   * Gives the barycentric weights: the first time at the cost of {@link Weights#of}, and then in
   * O(n).
   *
   * @return a copy of the weights, in the order of the nodes
   */
  public A weights() {
    return engine.weights();
  }

  /**
   * Interpolates, in O(M(n) log n).
   *
   * @param values the value at each node
   * @return n coefficients, lowest power first, of which the highest may be zero
   * @throws IllegalArgumentException unless there are n values
   */
  public A coefficients(A values) {
    return engine.coefficients(values);
  }

  /**
   * Evaluates m coefficients at every node, in O(M(n) log n + M(m)).
   *
   * @param coefficients a polynomial of any degree, lowest power first; none means zero
   * @return its value at each node
   */
  public A values(A coefficients) {
    return engine.values(coefficients);
  }

  /** Names the type of the elements, which a caller has no need to. */
  private static final class Engine<E, A> {
    private final ArrayAdapter<E, A> adapter;
    private final NodeSet<E> nodes;

    // Threads that race compute equal values.
    private volatile @Nullable LinearMap<E> interpolation;
    private volatile @Nullable LinearMap<E> evaluation;

    Engine(ArrayAdapter<E, A> adapter, A xs) {
      this.adapter = adapter;
      Refusals.requireSomePoint(adapter.length(xs));
      nodes = NodeSet.of(adapter.algebra(), adapter.nodes(xs).copy());
    }

    A weights() {
      return adapter.export(nodes.weights().copy());
    }

    A coefficients(A values) {
      Vector<E> given = adapter.view("values", nodes.size(), values);
      LinearMap<E> known = interpolation;
      if (known == null) {
        known = Coefficients.prepared(nodes);
        interpolation = known;
      }
      return adapter.export(known.apply(given));
    }

    A values(A coefficients) {
      Vector<E> f = adapter.view("coefficients", coefficients);
      int n = nodes.size();
      if (f.size() > n || f.size() <= n / 2) {
        // Padding a short polynomial to n terms would cost more than its own evaluation.
        int length = Math.max(1, f.size());
        return adapter.export(nodes.evaluation(length, true).apply(f.copy(0, length)));
      }
      LinearMap<E> known = evaluation;
      if (known == null) {
        known = nodes.evaluation(n, true);
        evaluation = known;
      }
      return adapter.export(known.apply(f.size() == n ? f : f.copy(0, n)));
    }
  }
}
