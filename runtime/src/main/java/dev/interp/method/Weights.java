package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.algorithm.nodes.Progression;
import dev.interp.internal.algorithm.nodes.ShortCall;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Vector;
import java.util.List;

/**
 * Barycentric weights: w_i = 1 / prod over j != i of (x_i - x_j), in the order of the nodes. They
 * do not depend on the values, so one set serves every polynomial on those nodes.
 */
public final class Weights {
  private Weights() {}

  /**
   * Finds the weights of any nodes, in O(M(n) log n); in O(n) if they are evenly spaced, geometric,
   * or a coset of 2^k roots of unity. Over Q scattered nodes take O(n^2).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param nodes the nodes, distinct in the field
   * @return the weight of each node
   * @throws IllegalArgumentException if two nodes are equal in the field
   */
  public static <E> List<E> of(Field<E> field, List<E> nodes) {
    int n = nodes.size();
    ShortCall<E> call =
        ShortCall.serves(field, n * (n + 3.0)) ? ShortCall.on(field, nodes, n) : null;
    return call != null ? List.copyOf(call.weights()) : of(ArrayAdapter.lists(field), nodes);
  }

  /**
   * Finds the weights of any nodes, in O(M(n) log n); in O(n) if they are evenly spaced, geometric,
   * or a coset of 2^k roots of unity. Over Q scattered nodes take O(n^2).
   *
   * @param field the field
   * @param nodes the nodes, distinct in the field
   * @return the weight of each node
   * @throws IllegalArgumentException if two nodes are equal in the field
   */
  public static long[] of(Fp field, long[] nodes) {
    return of(ArrayAdapter.longs(field.boxed()), nodes);
  }

  private static <E, A> A of(ArrayAdapter<E, A> adapter, A nodes) {
    return adapter.export(NodeSet.once(adapter.algebra(), adapter.nodes(nodes)).weights());
  }

  /**
   * Finds the weights of evenly spaced nodes, from any start, in O(n).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param step the distance from one node to the next
   * @param n the number of nodes
   * @return each w_i = (-1)^(n-1-i) / (i! (n-1-i)! step^(n-1))
   * @throws IllegalArgumentException if n is negative or more than an array can hold, or if the
   *     nodes repeat because the step is zero or n exceeds the field's characteristic
   */
  public static <E> List<E> ofProgression(Field<E> field, E step, int n) {
    Refusals.requireCount(n);
    Progressions.requireDistinct(field, step, n);
    if (n == 0) {
      return List.of();
    }
    List<E> weights = OnePass.evenWeights(field, field.reduce(step), n);
    if (weights != null) {
      return weights;
    }
    NodeSet<E> nodes =
        Progression.evenlySpaced(Algebras.of(field), field.zero(), field.reduce(step), n);
    return nodes.weights().asList();
  }

  /**
   * Finds the weights of the n roots of x^n - c. Checking the nodes takes O(n log n).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param nodes those roots, in any order
   * @return each w_i = x_i / (n c)
   * @throws IllegalArgumentException if two nodes are equal or their n-th powers differ
   */
  public static <E> List<E> ofCoset(Field<E> field, List<E> nodes) {
    ArrayAdapter<E, List<E>> adapter = ArrayAdapter.lists(field);
    Vector<E> roots = adapter.nodes(nodes);
    int n = roots.size();
    if (n <= 1) {
      return of(field, nodes);
    }
    E c = field.power(roots.get(0), n);
    for (E root : roots.toList()) {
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
    return adapter.export(roots.scale(field.inverse(field.multiply(field.fromInteger(n), c))));
  }
}
