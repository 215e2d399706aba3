package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.WarmUp;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import org.jspecify.annotations.Nullable;

/**
 * A linear map whose preparation, such as filling a matrix, takes longer than one call without it.
 * So it waits for a second call.
 *
 * @param <E> the type of the field's elements
 */
abstract class DeferredMap<E> implements LinearMap<E> {
  /** Counts in calls, as if each took a millisecond and preparing one and a half. */
  private final WarmUp preparing = new WarmUp(1.5);

  /** Threads that race compute equal values. */
  private volatile @Nullable LinearMap<E> prepared;

  /** Returns the map that serves from the second call on. */
  abstract LinearMap<E> prepare();

  /** Returns the image with nothing prepared. */
  abstract Vector<E> applyOnce(Vector<E> values);

  @Override
  public final Vector<E> apply(Vector<E> values) {
    LinearMap<E> known = prepared;
    if (known == null) {
      if (preparing.staysPlain(1e6)) {
        return applyOnce(values);
      }
      known = prepare();
      prepared = known;
    }
    return known.apply(values);
  }
}
