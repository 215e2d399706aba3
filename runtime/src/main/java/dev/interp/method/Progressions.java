package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.field.Fp;
import dev.interp.internal.generic.Arguments;
import dev.interp.internal.word.Modulus;
import dev.interp.internal.word.Unsigned;
import java.util.ArrayList;
import java.util.List;

/** What the methods for evenly spaced nodes share. */
final class Progressions {
  private Progressions() {}

  /** Returns {@code start}, {@code start + step} and so on, {@code count} elements in all. */
  static <E> List<E> of(Field<E> field, E start, E step, int count) {
    E gap = field.reduce(step);
    List<E> elements = new ArrayList<>(count);
    for (E next = field.reduce(start); elements.size() < count; next = field.add(next, gap)) {
      elements.add(next);
    }
    return elements;
  }

  /** Returns i! step^i for each i below n. */
  static <E> List<E> factorials(Field<E> field, E step, int n) {
    List<E> factorials = new ArrayList<>(n);
    E product = field.one();
    for (E multiple : of(field, step, step, n)) {
      factorials.add(product);
      product = field.multiply(product, multiple);
    }
    return factorials;
  }

  /** Returns 1 / i! for each i below n, where 0 < n <= p. */
  static long[] inverseFactorials(Modulus modulus, int n) {
    long factorial = 1;
    for (int i = 2; i < n; i++) {
      factorial = modulus.multiply(factorial, i);
    }
    long[] inverses = new long[n];
    inverses[n - 1] = modulus.inverse(factorial);
    for (int i = n - 1; i > 0; i--) {
      inverses[i - 1] = modulus.multiply(inverses[i], i);
    }
    return inverses;
  }

  /** Returns the least positive count of steps that add up to zero, but at most {@code limit}. */
  static <E> int period(Field<E> field, E step, int limit) {
    E gap = field.reduce(step);
    int count = Math.min(1, limit);
    for (E sum = gap; count < limit && !field.isZero(sum); sum = field.add(sum, gap)) {
      count++;
    }
    return count;
  }

  /** Refuses n nodes that would repeat at this step. */
  static <E> void requireDistinct(Field<E> field, E step, int n) {
    Arguments.requireNonNegative("a count", n);
    int period = period(field, step, n);
    if (period < n) {
      throw new IllegalArgumentException(
          n
              + " nodes with step "
              + field.format(step)
              + " are not distinct in "
              + field
              + ": they repeat after "
              + period);
    }
  }

  /** As {@link #requireDistinct(Field, Object, int)}, in O(1) unless it refuses. */
  static void requireDistinct(Fp field, long step, int n) {
    if (field.reduce(step) == 0 || Unsigned.less(field.modulus(), n)) {
      requireDistinct(field.boxed(), step, n);
    }
  }
}
