package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.Vector;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.List;

/** Undetermined coefficients: each point is one linear equation c_0 + c_1 x + ... = y. */
public final class Vandermonde {
  private Vandermonde() {}

  /**
   * Interpolates by Gaussian elimination, in O(n^3) time and O(n^2) memory.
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
    return Poly.of(field, solve(ArrayAdapter.lists(field), xs, ys));
  }

  private static <E> List<E> solve(ArrayAdapter<E, List<E>> adapter, List<E> xs, List<E> ys) {
    Field<E> field = adapter.space().field();
    Vector<E> values = adapter.values(xs, ys);
    Vector<E> nodes = adapter.nodes(xs);
    int n = nodes.size();
    // Row i of the triangle starts at its pivot, which is 1, and ends in the right-hand side.
    List<Vector<E>> triangle = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      Vector<E> row = adapter.space().powers(field.one(), nodes.get(i), n).copy(0, n + 1);
      row.set(n, values.get(i));
      for (int k = 0; k < i; k++) {
        row.addScaled(k, field.negate(row.get(k)), triangle.get(k));
      }
      // Every leading minor is a Vandermonde determinant of distinct nodes, so no pivot is zero.
      triangle.add(row.copy(i, n + 1).scale(field.inverse(row.get(i))));
    }
    Vector<E> solution = adapter.space().zeros(n + 1);
    for (int i = n - 1; i >= 0; i--) {
      Vector<E> row = triangle.get(i);
      solution.set(i, field.subtract(row.get(n - i), row.dot(solution.copy(i, n + 1))));
    }
    return adapter.export(solution);
  }

  /**
   * Interpolates by Gaussian elimination, in O(n^3) time and O(n^2) memory.
   *
   * @param field the field
   * @param xs the nodes, distinct in the field
   * @param ys the value at each node
   * @return the polynomial of degree below n through the n points
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static FpPoly interpolate(Fp field, long[] xs, long[] ys) {
    Refusals.requirePoints(xs.length, ys.length);
    Modulus modulus = WordArguments.modulus(field);
    long[][] columns = triangle(modulus, WordArguments.nodes(field, xs), modulus.reduceAll(ys));
    long[] solution = columns[xs.length];
    for (int j = xs.length - 1; j > 0; j--) {
      long negated = modulus.subtract(0, solution[j]);
      for (int i = 0; i < j; i++) {
        solution[i] = modulus.multiplyAdd(negated, columns[j][i], solution[i]);
      }
    }
    return FpPoly.of(field, solution);
  }

  /**
   * Returns the eliminated system by columns, each down to its pivot of 1, and the right-hand side
   * last. In Crout's order an entry takes all its row operations at once, as one dot product.
   */
  private static long[][] triangle(Modulus modulus, long[] xs, long[] ys) {
    int n = xs.length;
    long[][] columns = new long[n + 1][];
    for (int j = 0; j <= n; j++) {
      columns[j] = new long[j];
    }
    long[] factors = new long[n];
    for (int i = 0; i < n; i++) {
      long power = 1;
      for (int j = 0; j <= i; j++) {
        factors[j] = modulus.subtract(power, dot(modulus, factors, columns[j], j));
        power = modulus.multiply(power, xs[i]);
      }
      long unit = modulus.inverse(factors[i]);
      for (int j = i + 1; j <= n; j++) {
        long entry = modulus.subtract(j < n ? power : ys[i], dot(modulus, factors, columns[j], i));
        columns[j][i] = modulus.multiply(entry, unit);
        power = modulus.multiply(power, xs[i]);
      }
    }
    return columns;
  }

  private static long dot(Modulus modulus, long[] a, long[] b, int length) {
    long sum = 0;
    if (modulus.value() >>> Integer.SIZE != 0) {
      for (int i = 0; i < length; i++) {
        sum = modulus.multiplyAdd(a[i], b[i], sum);
      }
      return sum;
    }
    // A product fits in 64 bits, and fewer than 2^31 of its halves add up to less than 2^63. The
    // sum may wrap around, but what remains of it without the upper halves is exact.
    long upper = 0;
    for (int i = 0; i < length; i++) {
      long product = a[i] * b[i];
      sum += product;
      upper += product >>> Integer.SIZE;
    }
    long lower = sum - (upper << Integer.SIZE);
    return modulus.multiplyAdd(
        modulus.reduce(upper), modulus.reduce(1L << Integer.SIZE), modulus.reduce(lower));
  }
}
