package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.word.Modulus;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Undetermined coefficients: each point is one linear equation c_0 + c_1 x + ... = y. */
public final class Vandermonde {
  private Vandermonde() {}

  /**
   * Returns the polynomial through the points by Gaussian elimination, in O(n^3) time and O(n^2)
   * memory.
   *
   * @throws IllegalArgumentException if there are no points, if the lengths differ, or if two nodes
   *     are equal in the field
   */
  public static <E> Poly<E> interpolate(Field<E> field, List<E> xs, List<E> ys) {
    List<E> values = Arguments.values(field, xs, ys);
    List<E> nodes = Arguments.nodes(field, xs);
    int n = nodes.size();
    List<List<E>> triangle = new ArrayList<>(n);
    for (int i = 0; i < n; i++) {
      triangle.add(eliminate(field, equation(field, nodes.get(i), values.get(i), n), triangle));
    }
    List<E> solution = new ArrayList<>(Collections.nCopies(n, field.zero()));
    for (int i = n - 1; i >= 0; i--) {
      List<E> row = triangle.get(i);
      E unknown = row.get(n);
      for (int j = i + 1; j < n; j++) {
        unknown = field.subtract(unknown, field.multiply(row.get(j), solution.get(j)));
      }
      solution.set(i, unknown);
    }
    return Poly.of(field, solution);
  }

  /** As {@link #interpolate(Field, List, List)}. */
  public static FpPoly interpolate(Fp field, long[] xs, long[] ys) {
    Arguments.requirePoints(xs.length, ys.length);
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
    Arrays.setAll(columns, long[]::new);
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

  /** Returns the row 1, x, ..., x^(n-1), y. */
  private static <E> List<E> equation(Field<E> field, E x, E y, int n) {
    List<E> row = new ArrayList<>(n + 1);
    for (E power = field.one(); row.size() < n; power = field.multiply(power, x)) {
      row.add(power);
    }
    row.add(y);
    return row;
  }

  /** Clears the columns of the rows above and scales the row's own pivot to 1. */
  private static <E> List<E> eliminate(Field<E> field, List<E> row, List<List<E>> above) {
    for (int k = 0; k < above.size(); k++) {
      E factor = row.get(k);
      for (int j = k; j < row.size(); j++) {
        row.set(j, field.subtract(row.get(j), field.multiply(factor, above.get(k).get(j))));
      }
    }
    // Every leading minor is a Vandermonde determinant of distinct nodes, so no pivot is zero.
    return Dense.scale(field, row, field.inverse(row.get(above.size())));
  }
}
