package dev.interp.internal.algorithm.poly;

import dev.interp.field.Field;
import dev.interp.internal.vector.Vector;

/** Quotients of power series whose divisor starts with 1. */
final class Series {
  /** Up to this many terms of the divisor, long division is faster than Newton's steps. */
  private static final int DIRECT_TERMS = 32;

  private Series() {}

  /** Returns {@code length} terms of {@code 1 / b}. */
  static <E> Vector<E> inverse(Vector<E> b, int length) {
    return divide(b.copy(0, 1), b, length);
  }

  /** Returns {@code length} terms of {@code a / b}, in O(M(length)). */
  static <E> Vector<E> divide(Vector<E> a, Vector<E> b, int length) {
    if (Math.min(length, b.size()) <= DIRECT_TERMS) {
      return divideDirectly(a, b, length);
    }
    // The first half of 1/b yields the quotient's halves one after the other.
    int half = (length + 1) / 2;
    Vector<E> inverse = inverse(b, half);
    Vector<E> low = a.convolve(inverse, 0, half);
    Vector<E> rest = a.copy(half, length).subtract(b.convolve(low, half, length));
    return low.copy(0, length).put(half, rest.convolve(inverse, 0, length - half));
  }

  private static <E> Vector<E> divideDirectly(Vector<E> a, Vector<E> b, int length) {
    Field<E> field = a.space().field();
    Vector<E> tail = b.copy(1, Math.max(1, Math.min(length, b.size())));
    Vector<E> series = a.copy(0, length + tail.size());
    for (int k = 0; k < length - 1; k++) {
      series.addScaled(k + 1, field.negate(series.get(k)), tail);
    }
    return series.copy(0, length);
  }
}
