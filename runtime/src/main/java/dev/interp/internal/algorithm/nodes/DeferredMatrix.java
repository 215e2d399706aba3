package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.WarmUp;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A linear map that is fastest as a matrix. Filling the matrix takes longer than one call without
 * it, so that waits for a second call.
 *
 * @param <E> the type of the field's elements
 */
abstract class DeferredMatrix<E> implements LinearMap<E> {
  private final Space<E> space;

  /** Counts in calls, as if each took a millisecond and filling one and a half. */
  private final WarmUp filling = new WarmUp(1.5);

  /** Threads that race compute equal values. */
  private volatile @Nullable LinearMap<E> matrix;

  DeferredMatrix(Space<E> space) {
    this.space = space;
  }

  /** Returns the rows, one or more. */
  abstract List<Vector<E>> rows();

  /** Returns the image without the matrix. */
  abstract Vector<E> applyOnce(Vector<E> values);

  @Override
  public final Vector<E> apply(Vector<E> values) {
    LinearMap<E> known = matrix;
    if (known == null) {
      if (filling.staysPlain(1e6)) {
        return applyOnce(values);
      }
      known = space.matrix(rows());
      matrix = known;
    }
    return known.apply(values);
  }
}
