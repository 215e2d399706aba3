package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.internal.generic.Arguments;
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

  /** Returns i! step^i for each i below n, and refuses n nodes that would repeat at this step. */
  static <E> List<E> factorials(Field<E> field, E step, int n) {
    Arguments.requireNonNegative("the number of nodes", n);
    List<E> factorials = new ArrayList<>(n);
    E product = field.one();
    for (E multiple : of(field, step, step, n)) {
      if (field.isZero(product)) {
        throw repetition(field, step, n, factorials.size());
      }
      factorials.add(product);
      product = field.multiply(product, multiple);
    }
    return factorials;
  }

  static <E> IllegalArgumentException repetition(Field<E> field, E step, int n, long period) {
    return new IllegalArgumentException(
        n
            + " nodes with step "
            + field.format(step)
            + " are not distinct in "
            + field
            + ": they repeat after "
            + period);
  }
}
