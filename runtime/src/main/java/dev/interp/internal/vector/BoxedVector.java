package dev.interp.internal.vector;

import java.util.Arrays;

/**
 * A vector of objects.
 *
 * @param <E> the type of the field's elements
 */
public class BoxedVector<E> extends Vector<E> {
  private final Space<E> space;
  private final Object[] entries;

  /** Makes a vector of zeros. */
  public BoxedVector(Space<E> space, int size) {
    this.space = space;
    entries = new Object[size];
    Arrays.fill(entries, space.field().zero());
  }

  @Override
  public final Space<E> space() {
    return space;
  }

  @Override
  public final int size() {
    return entries.length;
  }

  @Override
  @SuppressWarnings("unchecked") // Only elements are stored.
  public final E get(int index) {
    return (E) entries[index];
  }

  @Override
  public void set(int index, E value) {
    entries[index] = value;
  }

  @Override
  public void put(int at, Vector<E> source, int from, int count) {
    System.arraycopy(((BoxedVector<E>) source).entries, from, entries, at, count);
  }
}
