package dev.interp.internal.vector;

/**
 * A linear map, with all prepared that does not depend on its argument. Thread-safe.
 *
 * @param <E> the type of the field's elements
 */
@FunctionalInterface
public interface LinearMap<E> {
  /** Returns the image of {@code values}, which stay as they are, as a new vector. */
  Vector<E> apply(Vector<E> values);
}
