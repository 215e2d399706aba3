package dev.interp.internal.vector;

import dev.interp.field.Field;

/**
 * The vectors of a user's own field.
 *
 * @param <E> the type of the field's elements
 */
public final class BoxedSpace<E> extends Space<E> {
  private static final Costs COSTS = new Costs(20, 20, Double.POSITIVE_INFINITY, 1 << 16);

  public BoxedSpace(Field<E> field) {
    super(field);
  }

  @Override
  public Costs costs() {
    return COSTS;
  }

  @Override
  public Vector<E> zeros(int size) {
    return new BoxedVector<>(this, size);
  }
}
