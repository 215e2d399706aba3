package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.generic.Dense;
import dev.interp.internal.generic.Specializations;
import dev.interp.internal.word.Modulus;
import dev.interp.poly.FpPoly;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Differences of values at evenly spaced nodes. Each row lowers the degree by one, so row d of a
 * polynomial of degree d is constant and the rows below it are zero.
 */
public final class FiniteDifferences {
  private FiniteDifferences() {}

  /**
   * Returns the n rows of the table, in O(n^2) time and memory. Row 0 holds the values, and row k
   * the n - k differences of neighbours in the row above.
   */
  public static <E> List<List<E>> table(Field<E> field, List<E> values) {
    return Stream.iterate(
            Arguments.elements(field, values), row -> !row.isEmpty(), row -> next(field, row))
        .toList();
  }

  /** As {@link #table(Field, List)}. */
  public static long[][] table(Fp field, long[] values) {
    Modulus modulus = WordArguments.modulus(field);
    long[] row = modulus.reduceAll(values);
    long[][] table = new long[row.length][];
    for (int k = 0; k < table.length; k++) {
      table[k] = Arrays.copyOf(row, row.length - k);
      advance(modulus, row, row.length - k);
    }
    return table;
  }

  /**
   * Returns the degree d that the table reveals: its last row that is not all zero, or -1. O(n d).
   *
   * @throws IllegalArgumentException if there are no values, or more than the field's
   *     characteristic
   */
  public static <E> int degree(Field<E> field, List<E> values) {
    Arguments.requireSomePoint(values.size());
    Progressions.requireDistinct(field, field.one(), values.size());
    return leading(field, values).size() - 1;
  }

  /** As {@link #degree(Field, List)}. */
  public static int degree(Fp field, long[] values) {
    Arguments.requireSomePoint(values.length);
    Progressions.requireDistinct(field, 1, values.length);
    return leading(WordArguments.modulus(field), values).length - 1;
  }

  /**
   * Returns the polynomial that takes the values at {@code start}, {@code start + step} and so on,
   * by Newton's forward formula, in O(n d) for degree d.
   *
   * @throws IllegalArgumentException if there are no values, or if the nodes repeat because the
   *     step is zero or there are more values than the field's characteristic
   */
  public static <E> Poly<E> interpolate(Field<E> field, E start, E step, List<E> values) {
    Arguments.requireSomePoint(values.size());
    Progressions.requireDistinct(field, step, values.size());
    List<E> differences = leading(field, values);
    int terms = differences.size();
    List<E> inverses = field.batchInverse(Progressions.factorials(field, step, terms));
    List<E> nodes = Progressions.of(field, start, step, terms);
    List<E> divided = Dense.pointwise(field, differences, inverses);
    return Poly.of(field, Specializations.of(field).newtonPolynomial(nodes, divided));
  }

  /** As {@link #interpolate(Field, Object, Object, List)}. */
  public static FpPoly interpolate(Fp field, long start, long step, long[] values) {
    Arguments.requireSomePoint(values.length);
    Progressions.requireDistinct(field, step, values.length);
    Modulus modulus = WordArguments.modulus(field);
    long[] divided = leading(modulus, values);
    long[] inverses = Progressions.inverseFactorials(modulus, Math.max(1, divided.length));
    long inverseStep = modulus.inverse(modulus.reduce(step));
    long[] nodes = new long[divided.length];
    long scale = 1;
    for (int k = 0; k < divided.length; k++) {
      nodes[k] = field.add(start, field.multiply(k, step));
      divided[k] = modulus.multiply(divided[k], modulus.multiply(inverses[k], scale));
      scale = modulus.multiply(scale, inverseStep);
    }
    return Newton.multiplyOut(field, nodes, divided);
  }

  /** Returns the first entry of each row that is not all zero. */
  private static <E> List<E> leading(Field<E> field, List<E> values) {
    return Stream.iterate(
            Arguments.elements(field, values),
            row -> Dense.degree(field, row) >= 0,
            row -> next(field, row))
        .map(row -> row.get(0))
        .toList();
  }

  private static long[] leading(Modulus modulus, long[] values) {
    long[] row = modulus.reduceAll(values);
    long[] leading = new long[row.length];
    int count = 0;
    while (Arrays.stream(row, 0, row.length - count).anyMatch(entry -> entry != 0)) {
      leading[count] = row[0];
      advance(modulus, row, row.length - count);
      count++;
    }
    return Arrays.copyOf(leading, count);
  }

  /** Replaces the row in the first {@code length} places with the next one. */
  private static void advance(Modulus modulus, long[] row, int length) {
    for (int i = 0; i < length - 1; i++) {
      row[i] = modulus.subtract(row[i + 1], row[i]);
    }
  }

  private static <E> List<E> next(Field<E> field, List<E> row) {
    List<E> differences = new ArrayList<>(row.size());
    for (int i = 1; i < row.size(); i++) {
      differences.add(field.subtract(row.get(i), row.get(i - 1)));
    }
    return List.copyOf(differences);
  }
}
