package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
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

/**
 * Newton's form: f = c_0 + c_1 (x - x_0) + c_2 (x - x_0)(x - x_1) + ..., where c_k is the divided
 * difference f[x_0, ..., x_k]. A further point adds a term and changes none.
 *
 * <p>No points and unequal lengths throw {@link IllegalArgumentException}. So do nodes that are
 * equal in the field, except in {@code evaluate}, where they do no harm.
 */
public final class Newton {
  private Newton() {}

  /** Returns c_0 to c_(n-1), in O(n^2) with n inversions. */
  public static <E> List<E> dividedDifferences(Field<E> field, List<E> xs, List<E> ys) {
    List<E> c = new ArrayList<>(Arguments.values(field, xs, ys));
    List<E> nodes = Arguments.nodes(field, xs);
    int n = nodes.size();
    for (int order = 1; order < n; order++) {
      List<E> spans = Dense.subtract(field, nodes.subList(order, n), nodes.subList(0, n - order));
      List<E> inverses = field.batchInverse(spans);
      for (int i = n - 1; i >= order; i--) {
        c.set(i, field.multiply(field.subtract(c.get(i), c.get(i - 1)), inverses.get(i - order)));
      }
    }
    return List.copyOf(c);
  }

  /** As {@link #dividedDifferences(Field, List, List)}. */
  public static long[] dividedDifferences(Fp field, long[] xs, long[] ys) {
    Arguments.requirePoints(xs.length, ys.length);
    Modulus modulus = WordArguments.modulus(field);
    long[] nodes = WordArguments.nodes(field, xs);
    // Before step k, entry i >= k holds what the first k terms miss at x_i, and products[i] the
    // next term's factor there. No step of the inner loop waits for another.
    long[] c = modulus.reduceAll(ys);
    long[] products = new long[c.length];
    Arrays.fill(products, 1);
    for (int k = 0; k < c.length; k++) {
      c[k] = modulus.multiply(c[k], modulus.inverse(products[k]));
      long negated = modulus.subtract(0, c[k]);
      long node = nodes[k];
      for (int i = k + 1; i < c.length; i++) {
        c[i] = modulus.multiplyAdd(negated, products[i], c[i]);
        products[i] = modulus.multiply(products[i], modulus.subtract(nodes[i], node));
      }
    }
    return c;
  }

  /** Returns f(x) from the nodes and their divided differences, in O(n). */
  public static <E> E evaluate(Field<E> field, List<E> xs, List<E> differences, E x) {
    Arguments.requireSomePoint(xs.size());
    List<E> c = Arguments.perNode(field, xs, "differences", differences);
    List<E> nodes = Arguments.elements(field, xs);
    E point = field.reduce(x);
    E value = field.zero();
    for (int k = c.size() - 1; k >= 0; k--) {
      value = field.add(field.multiply(value, field.subtract(point, nodes.get(k))), c.get(k));
    }
    return value;
  }

  /** As {@link #evaluate(Field, List, List, Object)}. */
  public static long evaluate(Fp field, long[] xs, long[] differences, long x) {
    Arguments.requireSomePoint(xs.length);
    Refusals.requireLength("differences", xs.length, differences.length);
    Modulus modulus = WordArguments.modulus(field);
    long point = modulus.reduce(x);
    long value = 0;
    for (int k = xs.length - 1; k >= 0; k--) {
      long gap = modulus.subtract(point, modulus.reduce(xs[k]));
      value = modulus.multiplyAdd(value, gap, modulus.reduce(differences[k]));
    }
    return value;
  }

  /** Returns the polynomial through the points, in O(n^2). */
  public static <E> Poly<E> interpolate(Field<E> field, List<E> xs, List<E> ys) {
    List<E> c = dividedDifferences(field, xs, ys);
    return Poly.of(
        field, Specializations.of(field).newtonPolynomial(Arguments.elements(field, xs), c));
  }

  /** As {@link #interpolate(Field, List, List)}. */
  public static FpPoly interpolate(Fp field, long[] xs, long[] ys) {
    return multiplyOut(field, xs, dividedDifferences(field, xs, ys));
  }

  /** Consumes the canonical divided differences {@code c}. */
  static FpPoly multiplyOut(Fp field, long[] xs, long[] c) {
    Modulus modulus = WordArguments.modulus(field);
    // Horner's rule in place: after step k, the entries from k on are the coefficients of
    // c_k + (x - x_k)(c_(k+1) + ...).
    for (int k = c.length - 2; k >= 0; k--) {
      long negated = field.negate(xs[k]);
      for (int i = k; i < c.length - 1; i++) {
        c[i] = modulus.multiplyAdd(negated, c[i + 1], c[i]);
      }
    }
    return FpPoly.of(field, c);
  }
}
