package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.poly.SubproductTree;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Vector;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;

/**
 * Newton's form: f = c_0 + c_1 (x - x_0) + c_2 (x - x_0)(x - x_1) + ..., where c_k is the divided
 * difference f[x_0, ..., x_k]. A further point adds a term and changes none.
 */
public final class Newton {
  private Newton() {}

  /**
   * Finds the divided differences of n points, in O(n^2) with n inversions.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return c_0 to c_(n-1)
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static <E> List<E> dividedDifferences(Field<E> field, List<E> xs, List<E> ys) {
    ArrayAdapter<E, List<E>> adapter = ArrayAdapter.lists(field);
    Vector<E> row = adapter.values(xs, ys);
    Vector<E> nodes = adapter.nodes(xs);
    int n = nodes.size();
    Vector<E> c = row.copy();
    // Row k holds f[x_0, ..., x_(k-1), x_i] for each i from k on, which takes half the copies.
    // Over Q it is the classic f[x_(i-k), ..., x_i], whose denominators stay short on a range.
    boolean classic = adapter.algebra().grows();
    for (int k = 1; k < n; k++) {
      Vector<E> spans = nodes.copy(k, n);
      Vector<E> rises = row.copy(1, row.size());
      if (classic) {
        spans.subtract(nodes.copy(0, n - k));
        rises.subtract(row.copy(0, n - k));
      } else {
        spans.subtractFrom(nodes.get(k - 1));
        rises.subtractFrom(row.get(0));
      }
      row = rises.multiply(spans.invert());
      c.put(k, row, 0, 1);
    }
    return adapter.export(c);
  }

  /**
   * Finds the divided differences of n points, in O(n^2) with n inversions.
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return c_0 to c_(n-1)
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static long[] dividedDifferences(Fp field, long[] xs, long[] ys) {
    Refusals.requirePoints(xs.length, ys.length);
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

  /**
   * Evaluates a polynomial in Newton form, in O(n).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param xs the nodes, which may repeat
   * @param differences c_0 to c_(n-1)
   * @param x any point
   * @return its value at {@code x}
   * @throws IllegalArgumentException if there are no nodes, or if the lengths differ
   */
  public static <E> E evaluate(Field<E> field, List<E> xs, List<E> differences, E x) {
    Refusals.requireSomePoint(xs.size());
    Refusals.requireLength("differences", xs.size(), differences.size());
    ListIterator<E> nodes = xs.listIterator(xs.size());
    ListIterator<E> c = differences.listIterator(xs.size());
    E value = field.zero();
    try {
      E point = field.reduce(x);
      while (c.hasPrevious()) {
        E gap = field.subtract(point, field.reduce(nodes.previous()));
        value = field.add(field.multiply(value, gap), field.reduce(c.previous()));
      }
    } catch (IllegalArgumentException noElement) {
      // This names its place, if it is among the differences.
      ArrayAdapter.lists(field).view("differences", differences);
      throw noElement;
    }
    return value;
  }

  /**
   * Evaluates a polynomial in Newton form, in O(n).
   *
   * @param field the field
   * @param xs the nodes, which may repeat
   * @param differences c_0 to c_(n-1)
   * @param x any point
   * @return its value at {@code x}
   * @throws IllegalArgumentException if there are no nodes, or if the lengths differ
   */
  public static long evaluate(Fp field, long[] xs, long[] differences, long x) {
    Refusals.requireSomePoint(xs.length);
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

  /**
   * Interpolates by way of the divided differences, in O(n^2).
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
    return Poly.of(
        field, multiplyOut(ArrayAdapter.lists(field), xs, dividedDifferences(field, xs, ys)));
  }

  /**
   * Interpolates by way of the divided differences, in O(n^2).
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return the polynomial of degree below n through the n points
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static FpPoly interpolate(Fp field, long[] xs, long[] ys) {
    return FpPoly.of(
        field,
        multiplyOut(ArrayAdapter.longs(field.boxed()), xs, dividedDifferences(field, xs, ys)));
  }

  private static <E, A> A multiplyOut(ArrayAdapter<E, A> adapter, A xs, A c) {
    return adapter.export(adapter.algebra().newtonPolynomial(adapter.view(xs), adapter.view(c)));
  }

  /**
   * Converts a polynomial to its Newton form on n nodes, in O(M(n) log n).
   *
   * @param <E> the type of the field's elements
   * @param f the polynomial
   * @param xs the nodes, which may repeat
   * @return c_0 to c_(n-1)
   * @throws IllegalArgumentException unless the degree is below n
   */
  public static <E> List<E> coefficients(Poly<E> f, List<E> xs) {
    return coefficients(ArrayAdapter.lists(f.field()), f.coefficients(), xs);
  }

  /**
   * Converts a polynomial to its Newton form on n nodes, in O(M(n) log n).
   *
   * @param f the polynomial
   * @param xs the nodes, which may repeat
   * @return c_0 to c_(n-1)
   * @throws IllegalArgumentException unless the degree is below n
   */
  public static long[] coefficients(FpPoly f, long[] xs) {
    int n = xs.length;
    if (f.degree() >= n || !WordArguments.isPlain(4.0 * n * n)) {
      return coefficients(ArrayAdapter.longs(f.field().boxed()), f.coefficients(), xs);
    }
    // Synthetic division by x - x_k leaves c_k as the remainder, and the quotient above it.
    Modulus modulus = WordArguments.modulus(f.field());
    long[] c = Arrays.copyOf(f.coefficients(), n);
    for (int k = 0; k < n; k++) {
      long node = modulus.reduce(xs[k]);
      for (int i = n - 2; i >= k; i--) {
        c[i] = modulus.multiplyAdd(c[i + 1], node, c[i]);
      }
    }
    return c;
  }

  private static <E, A> A coefficients(ArrayAdapter<E, A> adapter, A f, A xs) {
    int n = adapter.length(xs);
    if (n < adapter.length(f)) {
      throw Refusals.tooFew("xs", adapter.length(f), n);
    }
    SubproductTree<E> tree = new SubproductTree<>(adapter.view(xs));
    return adapter.export(tree.newtonCoefficients(adapter.view(f).copy(0, n)));
  }
}
