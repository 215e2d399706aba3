package dev.interp.internal.vector;

import java.util.List;

/**
 * Finds elements in a fixed vector. A position is that of the first equal entry, or -1.
 *
 * @param <E> the type of the field's elements
 */
public interface Index<E> {
  /** Returns the position of each element, which need not be canonical. */
  int[] find(List<E> elements);

  /** Returns the position of each entry. */
  default int[] find(Vector<E> entries) {
    return find(entries.toList());
  }
}
