package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.backend.Algebras;
import dev.interp.internal.backend.ArrayAdapter;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.vector.BoxedSpace;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Differences of values at evenly spaced nodes. Each row lowers the degree by one, so row d of a
 * polynomial of degree d is constant and the rows below it are zero.
 */
public final class FiniteDifferences {
  private FiniteDifferences() {}

  /**
   * Builds the table of differences, in O(n^2) time and memory.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param values the values at n evenly spaced nodes
   * @return n rows: row 0 holds the values, and row k the n - k differences of neighbours in row k
   *     - 1
   */
  public static <E> List<List<E>> table(Field<E> field, List<E> values) {
    // Every entry is returned, so a form other than longs would only add conversions.
    Space<E> space =
        field.zero() instanceof Long ? Algebras.of(field).space() : new BoxedSpace<>(field);
    List<List<E>> rows = new ArrayList<>(values.size());
    for (Vector<E> row = space.of(values); row.size() > 0; row = next(row)) {
      rows.add(row.asList());
    }
    return List.copyOf(rows);
  }

  /**
   * Builds the table of differences, in O(n^2) time and memory.
   *
   * @param field the field
   * @param values the values at n evenly spaced nodes
   * @return n rows: row 0 holds the values, and row k the n - k differences of neighbours in row k
   *     - 1
   */
  public static long[][] table(Fp field, long[] values) {
    Modulus modulus = WordArguments.modulus(field);
    long[][] rows = new long[values.length][];
    long[] row = modulus.reduceAll(values);
    for (int k = 0; k < rows.length; k++) {
      rows[k] = row;
      long[] below = new long[row.length - 1];
      for (int i = 0; i < below.length; i++) {
        below[i] = modulus.subtract(row[i + 1], row[i]);
      }
      row = below;
    }
    return rows;
  }

  /**
   * Finds the degree d of the polynomial through the values, in O(nd).
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param values the values at n evenly spaced nodes
   * @return the last row of the table that is not all zero, or -1
   * @throws IllegalArgumentException if there are no values, or more than the field's
   *     characteristic
   */
  public static <E> int degree(Field<E> field, List<E> values) {
    return leading(ArrayAdapter.lists(field), field.one(), values).size() - 1;
  }

  /**
   * Finds the degree d of the polynomial through the values, in O(nd).
   *
   * @param field the field
   * @param values the values at n evenly spaced nodes
   * @return the last row of the table that is not all zero, or -1
   * @throws IllegalArgumentException if there are no values, or more than the field's
   *     characteristic
   */
  public static int degree(Fp field, long[] values) {
    return leading(field, 1, values).length - 1;
  }

  /**
   * Interpolates by Newton's forward formula, in O(nd) for degree d.
   *
   * @param <E> the type of the field's elements
   * @param field the field
   * @param start the first node
   * @param step the distance from one node to the next
   * @param values the values at n evenly spaced nodes
   * @return the polynomial that takes the values at {@code start}, {@code start + step} and so on
   * @throws IllegalArgumentException if there are no values, or if the nodes repeat because the
   *     step is zero or there are more values than the field's characteristic
   */
  public static <E> Poly<E> interpolate(Field<E> field, E start, E step, List<E> values) {
    ArrayAdapter<E, List<E>> adapter = ArrayAdapter.lists(field);
    return Poly.of(field, interpolate(adapter, start, step, leading(adapter, step, values)));
  }

  /**
   * Interpolates by Newton's forward formula, in O(nd) for degree d.
   *
   * @param field the field
   * @param start the first node
   * @param step the distance from one node to the next
   * @param values the values at n evenly spaced nodes
   * @return the polynomial that takes the values at {@code start}, {@code start + step} and so on
   * @throws IllegalArgumentException if there are no values, or if the nodes repeat because the
   *     step is zero or there are more values than the field's characteristic
   */
  public static FpPoly interpolate(Fp field, long start, long step, long[] values) {
    ArrayAdapter<Long, long[]> adapter = ArrayAdapter.longs(field.boxed());
    return FpPoly.of(
        field, interpolate(adapter, start, step, adapter.view(leading(field, step, values))));
  }

  private static <E, A> A interpolate(
      ArrayAdapter<E, A> adapter, E start, E step, Vector<E> differences) {
    Space<E> space = adapter.space();
    int terms = differences.size();
    E gap = space.field().reduce(step);
    Vector<E> factorials =
        space.filled(terms + 1, space.field().one()).put(1, space.progression(gap, gap, terms));
    differences.multiply(factorials.copy(0, terms).runningProducts().invert());
    Vector<E> nodes = space.progression(space.field().reduce(start), gap, terms);
    return adapter.export(adapter.algebra().newtonPolynomial(nodes, differences));
  }

  /** Returns the first entry of each row that is not all zero. */
  private static <E, A> Vector<E> leading(ArrayAdapter<E, A> adapter, E step, A values) {
    int n = adapter.length(values);
    Refusals.requireSomePoint(n);
    Progressions.requireDistinct(adapter.space().field(), step, n);
    Vector<E> leading = adapter.space().zeros(n);
    int count = 0;
    for (Vector<E> row = adapter.view(values); Algebra.degreeOf(row) >= 0; row = next(row)) {
      leading.put(count++, row, 0, 1);
    }
    return leading.copy(0, count);
  }

  /** Does the same in one array, of which row k fills the places from k on. */
  private static long[] leading(Fp field, long step, long[] values) {
    Refusals.requireSomePoint(values.length);
    Progressions.requireDistinct(field.boxed(), step, values.length);
    Modulus modulus = WordArguments.modulus(field);
    long[] rows = modulus.reduceAll(values);
    int count = 1;
    while (subtractNeighbours(modulus, rows, count) != 0) {
      count++;
    }
    return Arrays.copyOf(rows, count == 1 && rows[0] == 0 ? 0 : count);
  }

  /** Subtracts from each entry from k on the one before, and returns the bits of all results. */
  private static long subtractNeighbours(Modulus modulus, long[] rows, int k) {
    long bits = 0;
    for (int i = rows.length - 1; i >= k; i--) {
      rows[i] = modulus.subtract(rows[i], rows[i - 1]);
      bits |= rows[i];
    }
    return bits;
  }

  private static <E> Vector<E> next(Vector<E> row) {
    return row.copy(1, row.size()).subtract(row.copy(0, row.size() - 1));
  }
}
