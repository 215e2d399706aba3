package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.WarmUp;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Vector;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Products with fixed factors, on plain loops until the tuned ones would repay their start.
 *
 * @param <E> the type of the field's elements
 */
abstract class DeferredProducts<E> implements Function<Vector<E>, List<Vector<E>>> {
  /**
   * On a blob, the first product in SIMD loops measured about this much slower than a plain one.
   */
  private static final WarmUp SIMD = new WarmUp(30);

  private final double plainCost;

  // Threads that race compute equal values.
  private volatile @Nullable Function<Vector<E>, List<Vector<E>>> plain;
  private volatile @Nullable Function<Vector<E>, List<Vector<E>>> tuned;

  /** Takes the cost of a plain call, as {@link Costs} counts. */
  DeferredProducts(double plainCost) {
    this.plainCost = plainCost;
  }

  /** Prepares the one way or the other. */
  abstract Function<Vector<E>, List<Vector<E>>> prepare(boolean plain);

  @Override
  public final List<Vector<E>> apply(Vector<E> values) {
    Function<Vector<E>, List<Vector<E>>> products = tuned;
    if (products == null && SIMD.staysPlain(plainCost)) {
      products = plain;
      products = products == null ? prepare(true) : products;
      plain = products;
    } else if (products == null) {
      products = prepare(false);
      tuned = products;
      plain = null;
    }
    return products.apply(values);
  }
}
