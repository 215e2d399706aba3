package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.List;

/**
 * Evaluation and interpolation on the points a r^i, for r not zero, in O(M(n)), by Bluestein's
 * chirp transform.
 */
public final class Chirp {
  private Chirp() {}

  /**
   * Prepares the map from {@code length} coefficients to {@code count} values, both 1 or more. With
   * C(m) = m(m - 1)/2, ik is C(i + k) - C(i) - C(k), so the sums of c_k r^(ik) are one convolution.
   */
  public static <E> LinearMap<E> evaluation(Space<E> space, E a, E r, int length, int count) {
    E one = space.field().one();
    E inverse = space.field().inverse(r);
    int total = Math.addExact(length, count - 1);
    Vector<E> before = runningProducts(space.powers(a, inverse, length - 1));
    Vector<E> after = runningProducts(space.powers(one, inverse, count - 1));
    LinearMap<E> product =
        convolve(runningProducts(space.powers(one, r, total - 1)), total, length - 1, total);
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> c) {
        return product.apply(c.copy().multiply(before).reversed()).multiply(after);
      }
    };
  }

  /**
   * Prepares the map from the values at n distinct points to the coefficients, by way of the Newton
   * basis, after Bostan and Schost. Let s_k = (1 - r) ... (1 - r^k) and h_k = (-1)^k r^C(k) / s_k.
   * By the q-binomial theorem, the divided differences of f(ax) are the convolution of y_k / s_k
   * with h, over s_k h_k; and its s_k f_k is the correlation with h of those differences times s_k.
   */
  static <E> LinearMap<E> interpolation(Space<E> space, E a, E r, int n) {
    Field<E> field = space.field();
    E one = field.one();
    Vector<E> overS = runningProducts(space.powers(r, r, n - 1).subtractFrom(one)).invert();
    Vector<E> overH = runningProducts(space.powers(one, field.inverse(r), n - 1).subtractFrom(r));
    Vector<E> scales = space.powers(one, field.inverse(a), n).multiply(overS);
    LinearMap<E> timesH = convolve(overH.copy().invert(), Math.addExact(n, n - 1), 0, n);
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> values) {
        Vector<E> newton = timesH.apply(values.copy().multiply(overS)).multiply(overH);
        return timesH.apply(newton.reversed()).reversed().multiply(scales);
      }
    };
  }

  /** Returns the products of the first k factors, from the empty one on. */
  private static <E> Vector<E> runningProducts(Vector<E> factors) {
    Space<E> space = factors.space();
    return space.filled(factors.size() + 1, space.field().one()).put(1, factors).runningProducts();
  }

  /** Prepares a range of the product with a factor, in a cycle of {@code least} places or more. */
  private static <E> LinearMap<E> convolve(Vector<E> factor, int least, int from, int to) {
    int length = Math.max(2, 2 * Integer.highestOneBit(least - 1));
    return new SingleProduct<>(factor.space().cyclicProducts(List.of(factor), length, from, to));
  }
}
