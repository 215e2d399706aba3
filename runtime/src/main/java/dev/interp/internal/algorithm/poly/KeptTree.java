package dev.interp.internal.algorithm.poly;

import dev.interp.internal.vector.Vector;

/**
 * A tree of products over fixed points x_i, built once for many walks. Thread-safe.
 *
 * @param <E> the type of the field's elements
 */
public interface KeptTree<E> {
  /** Returns the value at each point of f, which may have any length. */
  Vector<E> evaluate(Vector<E> f);

  /** Returns the numerator of the sum of {@code scales[i] / (x - x_i)}, a term for each point. */
  Vector<E> numerator(Vector<E> scales);
}
