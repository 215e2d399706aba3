package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.List;
import java.util.function.Function;

/**
 * What {@link Space#cyclicProducts} prepares for one factor, as a linear map.
 *
 * @param <E> the type of the field's elements
 */
record SingleProduct<E>(Function<Vector<E>, List<Vector<E>>> products) implements LinearMap<E> {
  @Override
  public Vector<E> apply(Vector<E> values) {
    return products.apply(values).get(0);
  }
}
