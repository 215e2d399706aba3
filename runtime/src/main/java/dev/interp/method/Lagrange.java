package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.generic.Algorithms;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.generic.Specializations;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.word.Modulus;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Lagrange's formula: f = sum of y_i l_i, where l_i(x) = w_i M(x) / (x - x_i), M is the product of
 * all x - x_i, and w_i are the {@link Weights}. Every method is right at a node too.
 *
 * <p>No points and lists of unequal length throw {@link IllegalArgumentException}. So do nodes that
 * are equal in the field, except where the caller brings the weights and with them vouches for the
 * nodes.
 */
public final class Lagrange {
  private Lagrange() {}

  /** Returns f(x) for the polynomial through the points, in O(n^2) at most, with one inversion. */
  public static <E> E evaluate(Field<E> field, List<E> xs, List<E> ys, E x) {
    Arguments.requirePoints(xs.size(), ys.size());
    return evaluate(field, xs, Weights.of(field, xs), ys, x);
  }

  /** As {@link #evaluate(Field, List, List, Object)}. */
  public static long evaluate(Fp field, long[] xs, long[] ys, long x) {
    Arguments.requirePoints(xs.length, ys.length);
    return evaluate(field, xs, Weights.of(field, xs), ys, x);
  }

  /** Returns f(x) from the ready weights of {@code xs}, in O(n), with no inversion. */
  public static <E> E evaluate(Field<E> field, List<E> xs, List<E> weights, List<E> ys, E x) {
    List<E> scales =
        Dense.pointwise(
            field,
            Arguments.perNode(field, xs, "weights", weights),
            Arguments.values(field, xs, ys));
    return Specializations.of(field)
        .lagrangeValue(Arguments.elements(field, xs), scales, field.reduce(x));
  }

  /** As {@link #evaluate(Field, List, List, List, Object)}. */
  public static long evaluate(Fp field, long[] xs, long[] weights, long[] ys, long x) {
    Refusals.requireLength("weights", xs.length, weights.length);
    Arguments.requirePoints(xs.length, ys.length);
    Modulus modulus = WordArguments.modulus(field);
    long point = modulus.reduce(x);
    long sum = 0;
    long prefix = 1;
    for (int i = 0; i < xs.length; i++) {
      long gap = modulus.subtract(point, modulus.reduce(xs[i]));
      long scale = modulus.multiply(modulus.reduce(weights[i]), modulus.reduce(ys[i]));
      sum = modulus.multiplyAdd(sum, gap, modulus.multiply(scale, prefix));
      prefix = modulus.multiply(prefix, gap);
    }
    return sum;
  }

  /** Returns the polynomial through the points, in O(n^2), from M(x) and each M(x) / (x - x_i). */
  public static <E> Poly<E> interpolate(Field<E> field, List<E> xs, List<E> ys) {
    List<E> values = Arguments.values(field, xs, ys);
    List<E> nodes = Arguments.nodes(field, xs);
    Algorithms<E> algorithms = Specializations.of(field);
    List<E> scales = Dense.pointwise(field, algorithms.weights(nodes), values);
    return Poly.of(field, algorithms.lagrangePolynomial(nodes, scales));
  }

  /** As {@link #interpolate(Field, List, List)}. */
  public static FpPoly interpolate(Fp field, long[] xs, long[] ys) {
    Arguments.requirePoints(xs.length, ys.length);
    Modulus modulus = WordArguments.modulus(field);
    long[] nodes = modulus.reduceAll(xs);
    long[] terms = Weights.of(field, xs);
    Arrays.setAll(terms, i -> field.multiply(terms[i], ys[i]));
    // M(x) / (x - x_i) is the polynomial part of M(x) (1/x + x_i/x^2 + ...). So all n divisions
    // come down to the sums of w_i y_i x_i^k, and one product with M.
    int n = nodes.length;
    long[] series = new long[n];
    for (int k = n - 1; k >= 0; k--) {
      long sum = 0;
      for (int i = 0; i < n; i++) {
        sum = modulus.add(sum, terms[i]);
        terms[i] = modulus.multiply(terms[i], nodes[i]);
      }
      series[k] = sum;
    }
    FpPoly product = FpPoly.fromRoots(field, nodes).multiply(FpPoly.of(field, series));
    long[] coefficients = new long[n];
    Arrays.setAll(coefficients, k -> product.coefficient(n + k));
    return FpPoly.of(field, coefficients);
  }

  /**
   * Returns l_index, which is 1 at that node and 0 at the others, in O(n^2) at most.
   *
   * @throws IndexOutOfBoundsException if there is no such node
   */
  public static <E> Poly<E> basisPolynomial(Field<E> field, List<E> nodes, int index) {
    List<E> others = new ArrayList<>(Arguments.nodes(field, nodes));
    E node = others.remove(Objects.checkIndex(index, others.size()));
    Poly<E> product = Poly.fromRoots(field, others);
    return product.scale(field.inverse(product.evaluate(node)));
  }

  /** As {@link #basisPolynomial(Field, List, int)}. */
  public static FpPoly basisPolynomial(Fp field, long[] nodes, int index) {
    long[] residues = WordArguments.nodes(field, nodes);
    long node = residues[Objects.checkIndex(index, residues.length)];
    FpPoly product =
        FpPoly.fromRoots(field, Arrays.stream(residues).filter(x -> x != node).toArray());
    return product.scale(field.inverse(product.evaluate(node)));
  }

  /** Returns every l_i(x) from the ready weights, in O(n), with no inversion. */
  public static <E> List<E> basisAt(Field<E> field, List<E> nodes, List<E> weights, E x) {
    Arguments.requireSomePoint(nodes.size());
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

  /** As {@link #basisAt(Field, List, List, Object)}. */
  public static long[] basisAt(Fp field, long[] nodes, long[] weights, long x) {
    Arguments.requireSomePoint(nodes.length);
    Refusals.requireLength("weights", nodes.length, weights.length);
    long[] result = weights.clone();
    long prefix = 1;
    long suffix = 1;
    for (int i = 0, j = nodes.length - 1; j >= 0; i++, j--) {
      result[i] = field.multiply(result[i], prefix);
      result[j] = field.multiply(result[j], suffix);
      prefix = field.multiply(prefix, field.subtract(x, nodes[i]));
      suffix = field.multiply(suffix, field.subtract(x, nodes[j]));
    }
    return result;
  }

  /**
   * Returns the degree of the polynomial through the points, or -1 if all values are zero. It costs
   * at most {@link Poly#interpolate}; over Q it does without the coefficients, which can be huge.
   */
  public static <E> int degree(Field<E> field, List<E> xs, List<E> ys) {
    List<E> values = Arguments.values(field, xs, ys);
    return Specializations.of(field).degree(Arguments.nodes(field, xs), values);
  }
}
