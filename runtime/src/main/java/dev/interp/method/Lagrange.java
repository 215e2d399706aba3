package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.internal.generic.Algorithms;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.generic.Specializations;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.List;

/**
 * Lagrange's formula: f = sum of y_i l_i, where l_i(x) = w_i M(x) / (x - x_i), M is the product of
 * all x - x_i, and w_i are the {@link Weights}. Every method is right at a node too.
 *
 * <p>Lists of unequal length throw {@link IllegalArgumentException}. So do nodes that are equal in
 * the field, except where the caller brings the weights and with them vouches for the nodes.
 */
public final class Lagrange {
  private Lagrange() {}

  /** Returns f(x) for the polynomial through the points, in O(n^2) at most, with one inversion. */
  public static <E> E evaluate(Field<E> field, List<E> xs, List<E> ys, E x) {
    Arguments.requireOnePerNode(xs.size(), "values", ys.size());
    return evaluate(field, xs, Weights.of(field, xs), ys, x);
  }

  /** Returns f(x) from the ready weights of {@code xs}, in O(n), with no inversion. */
  public static <E> E evaluate(Field<E> field, List<E> xs, List<E> weights, List<E> ys, E x) {
    List<E> scales =
        Dense.pointwise(
            field,
            Arguments.perNode(field, xs, "weights", weights),
            Arguments.perNode(field, xs, "values", ys));
    return Specializations.of(field)
        .lagrangeValue(Arguments.elements(field, xs), scales, field.reduce(x));
  }

  /** Returns the polynomial through the points, in O(n^2), from M(x) and each M(x) / (x - x_i). */
  public static <E> Poly<E> interpolate(Field<E> field, List<E> xs, List<E> ys) {
    List<E> values = Arguments.perNode(field, xs, "values", ys);
    List<E> nodes = Arguments.nodes(field, xs);
    Algorithms<E> algorithms = Specializations.of(field);
    List<E> scales = Dense.pointwise(field, algorithms.weights(nodes), values);
    return Poly.of(field, algorithms.lagrangePolynomial(nodes, scales));
  }

  /**
   * Returns l_index, which is 1 at that node and 0 at the others, in O(n^2) at most.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public static <E> Poly<E> basisPolynomial(Field<E> field, List<E> nodes, int index) {
    List<E> others = new ArrayList<>(Arguments.nodes(field, nodes));
    E node = others.remove(index);
    Poly<E> product = Poly.fromRoots(field, others);
    return product.scale(field.inverse(product.evaluate(node)));
  }

  /** Returns every l_i(x) from the ready weights, in O(n), with no inversion. */
  public static <E> List<E> basisAt(Field<E> field, List<E> nodes, List<E> weights, E x) {
    List<E> result = new ArrayList<>(Arguments.perNode(field, nodes, "weights", weights));
    E point = field.reduce(x);
    List<E> gaps =
        Arguments.elements(field, nodes).stream().map(node -> field.subtract(point, node)).toList();
    E prefix = field.one();
    E suffix = field.one();
    for (int i = 0, j = gaps.size() - 1; j >= 0; i++, j--) {
      result.set(i, field.multiply(result.get(i), prefix));
      result.set(j, field.multiply(result.get(j), suffix));
      prefix = field.multiply(prefix, gaps.get(i));
      suffix = field.multiply(suffix, gaps.get(j));
    }
    return List.copyOf(result);
  }

  /**
   * Returns the degree of the polynomial through the points, or -1 if all values are zero. It costs
   * at most {@link Poly#interpolate}; over Q it does without the coefficients, which can be huge.
   */
  public static <E> int degree(Field<E> field, List<E> xs, List<E> ys) {
    List<E> values = Arguments.perNode(field, xs, "values", ys);
    return Specializations.of(field).degree(Arguments.nodes(field, xs), values);
  }
}
