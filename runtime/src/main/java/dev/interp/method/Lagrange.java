package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.nodes.NodeSet;
import dev.interp.internal.algorithm.nodes.ShortCall;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.ntt.PlainWords;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Vector;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Lagrange's formula: f = sum of y_i l_i, where l_i(x) = w_i M(x) / (x - x_i), M is the product of
 * all x - x_i, and w_i are the {@link Weights}. Every method is right at a node too.
 */
public final class Lagrange {
  /** About here, the quadratic loop takes as long as the first use of a tree, some 40 ms. */
  private static final int PLAIN_POINTS = 2500;

  private Lagrange() {}

  /**
   * Evaluates the polynomial through n points, at the cost of {@link Weights#of}, without finding
   * its coefficients.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @param x any point
   * @return its value at {@code x}
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static <E> E evaluate(Field<E> field, List<E> xs, List<E> ys, E x) {
    int n = xs.size();
    ShortCall<E> call = ShortCall.serves(field, n * (n + 3.0)) ? ShortCall.on(field, xs, n) : null;
    E value = call == null ? null : call.valueAt(ys, x);
    return value != null ? value : evaluate(ArrayAdapter.lists(field), xs, ys, field.reduce(x));
  }

  /**
   * Evaluates the polynomial through n points, at the cost of {@link Weights#of}, without finding
   * its coefficients.
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @param x any point
   * @return its value at {@code x}
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static long evaluate(Fp field, long[] xs, long[] ys, long x) {
    int n = xs.length;
    if (n <= PLAIN_POINTS && WordArguments.isPlain(3.0 * n * n)) {
      Refusals.requirePoints(n, ys.length);
      try {
        return new PlainWords(WordArguments.modulus(field)).interpolate(xs, ys, x);
      } catch (IllegalArgumentException repeated) {
        // This throws too, and names the nodes in the library's words.
        WordArguments.nodes(field, xs);
        throw repeated;
      }
    }
    return evaluate(ArrayAdapter.longs(field.boxed()), xs, ys, field.reduce(x));
  }

  private static <E, A> E evaluate(ArrayAdapter<E, A> adapter, A xs, A ys, E x) {
    Vector<E> values = adapter.values(xs, ys);
    return NodeSet.once(adapter.algebra(), adapter.nodes(xs)).interpolate(values, x);
  }

  /**
   * Evaluates the polynomial through n points from ready weights, in O(n) with no inversion. It
   * trusts that the weights belong to the nodes.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param weights the barycentric weights of the nodes, from {@link Weights}
   * @param ys the value at each node
   * @param x any point
   * @return its value at {@code x}
   * @throws IllegalArgumentException if there are no nodes, or if the lengths differ
   */
  public static <E> E evaluate(Field<E> field, List<E> xs, List<E> weights, List<E> ys, E x) {
    E value = OnePass.evaluate(field, xs, weights, ys, x);
    return value != null
        ? value
        : evaluate(ArrayAdapter.lists(field), xs, weights, ys, field.reduce(x));
  }

  /**
   * Evaluates the polynomial through n points from ready weights, in O(n) with no inversion. It
   * trusts that the weights belong to the nodes.
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param weights the barycentric weights of the nodes, from {@link Weights}
   * @param ys the value at each node
   * @param x any point
   * @return its value at {@code x}
   * @throws IllegalArgumentException if there are no nodes, or if the lengths differ
   */
  public static long evaluate(Fp field, long[] xs, long[] weights, long[] ys, long x) {
    Long value = OnePass.evaluate(field, xs, weights, ys, x);
    return value != null
        ? value
        : evaluate(ArrayAdapter.longs(field.boxed()), xs, weights, ys, field.reduce(x));
  }

  private static <E, A> E evaluate(ArrayAdapter<E, A> adapter, A xs, A weights, A ys, E x) {
    Vector<E> given = adapter.view("weights", adapter.length(xs), weights);
    Vector<E> values = adapter.values(xs, ys);
    return adapter.space().filled(1, x).interpolate(adapter.view(xs), given, values).get(0);
  }

  /**
   * Finds the sum of the y_i l_i, in O(M(n) log n); over Q in O(n^2).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return the polynomial of degree below n through the n points
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static <E> Poly<E> interpolate(Field<E> field, List<E> xs, List<E> ys) {
    return Poly.of(field, interpolate(ArrayAdapter.lists(field), xs, ys));
  }

  /**
   * Finds the sum of the y_i l_i, in O(M(n) log n); over Q in O(n^2).
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return the polynomial of degree below n through the n points
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static FpPoly interpolate(Fp field, long[] xs, long[] ys) {
    return FpPoly.of(field, interpolate(ArrayAdapter.longs(field.boxed()), xs, ys));
  }

  private static <E, A> A interpolate(ArrayAdapter<E, A> adapter, A xs, A ys) {
    Vector<E> values = adapter.values(xs, ys);
    return adapter.export(
        NodeSet.once(adapter.algebra(), adapter.nodes(xs)).coefficientsOnce(values));
  }

  /**
   * Finds one basis polynomial, in O(M(n) log n).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param nodes the nodes, distinct in the field
   * @param index which node
   * @return the polynomial of degree n - 1 that is 1 at that node and 0 at the others
   * @throws IllegalArgumentException if two nodes are equal in the field
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public static <E> Poly<E> basisPolynomial(Field<E> field, List<E> nodes, int index) {
    List<E> others = ArrayAdapter.lists(field).nodes(nodes).toList();
    E node = others.remove(Objects.checkIndex(index, others.size()));
    Poly<E> product = Poly.fromRoots(field, others);
    return product.scale(field.inverse(product.evaluate(node)));
  }

  /**
   * Finds one basis polynomial, in O(M(n) log n).
   *
   * @param field the field
   * @param nodes the nodes, distinct in the field
   * @param index which node
   * @return the polynomial of degree n - 1 that is 1 at that node and 0 at the others
   * @throws IllegalArgumentException if two nodes are equal in the field
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public static FpPoly basisPolynomial(Fp field, long[] nodes, int index) {
    long[] residues = WordArguments.nodes(field, nodes);
    long node = residues[Objects.checkIndex(index, residues.length)];
    residues[index] = residues[residues.length - 1];
    FpPoly product = FpPoly.fromRoots(field, Arrays.copyOf(residues, residues.length - 1));
    return product.scale(field.inverse(product.evaluate(node)));
  }

  /**
   * Evaluates every basis polynomial from ready weights, in O(n) with no inversion. It trusts that
   * the weights belong to the nodes.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param nodes the nodes, distinct in the field
   * @param weights the barycentric weights of the nodes, from {@link Weights}
   * @param x any point
   * @return l_i(x) for each node
   * @throws IllegalArgumentException if there are no nodes, or if the lengths differ
   */
  public static <E> List<E> basisAt(Field<E> field, List<E> nodes, List<E> weights, E x) {
    List<E> basis = OnePass.basisAt(field, nodes, weights, x);
    return basis != null
        ? basis
        : basisAt(ArrayAdapter.lists(field), nodes, weights, field.reduce(x));
  }

  /**
   * Evaluates every basis polynomial from ready weights, in O(n) with no inversion. It trusts that
   * the weights belong to the nodes.
   *
   * @param field the field
   * @param nodes the nodes, distinct in the field
   * @param weights the barycentric weights of the nodes, from {@link Weights}
   * @param x any point
   * @return l_i(x) for each node
   * @throws IllegalArgumentException if there are no nodes, or if the lengths differ
   */
  public static long[] basisAt(Fp field, long[] nodes, long[] weights, long x) {
    long[] basis = OnePass.basisAt(field, nodes, weights, x);
    return basis != null
        ? basis
        : basisAt(ArrayAdapter.longs(field.boxed()), nodes, weights, field.reduce(x));
  }

  private static <E, A> A basisAt(ArrayAdapter<E, A> adapter, A nodes, A weights, E x) {
    Refusals.requireSomePoint(adapter.length(nodes));
    Vector<E> given = adapter.view("weights", adapter.length(nodes), weights);
    return adapter.export(adapter.view(nodes).lagrange(x, given));
  }

  /**
   * Finds the degree of the polynomial through the points, at most at the cost of {@link
   * Poly#interpolate}. Over Q it does without the coefficients, which can be huge.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return the degree, or -1 if all values are zero
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static <E> int degree(Field<E> field, List<E> xs, List<E> ys) {
    ArrayAdapter<E, List<E>> adapter = ArrayAdapter.lists(field);
    Vector<E> values = adapter.values(xs, ys);
    return adapter.algebra().degree(adapter.nodes(xs), values);
  }
}
