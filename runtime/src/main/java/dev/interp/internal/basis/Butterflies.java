package dev.interp.internal.basis;

import java.util.List;

/**
 * The arithmetic of a radix-2 transform, on whatever form of a vector suits the field.
 *
 * @param <E> the type of the field's elements
 * @param <V> the type of a mutable vector
 */
public interface Butterflies<E, V> {
  /** Returns a vector of canonical elements. */
  V load(List<E> elements);

  /** Returns a vector of factors for {@link #split} and {@link #join}. */
  default V factors(List<E> elements) {
    return load(elements);
  }

  /** Returns the canonical elements of a vector. */
  List<E> store(V vector);

  /**
   * Replaces (a, b) with (a + bt, a - bt), where a is each of {@code half} entries from {@code
   * start} on, b lies {@code half} after it, and t is factor k.
   */
  void split(V vector, int start, int half, V factors, int k);

  /** Replaces the same pairs with ((a + b) h, (a - b) t), where h, factor 0, is one half. */
  void join(V vector, int start, int half, V factors, int k);
}
