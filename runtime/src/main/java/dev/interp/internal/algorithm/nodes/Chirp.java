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
   * C(m) = m(m - 1)/2, ik is C(i) + C(k + 1) - C(i - k), so the sums of c_k r^(ik) are one
   * convolution.
   */
  public static <E> LinearMap<E> evaluation(Space<E> space, E a, E r, int length, int count) {
    Field<E> field = space.field();
    int total = Math.addExact(length, count - 1);
    Vector<E> before = chirp(space, a, r, length);
    Vector<E> after = chirp(space, field.inverse(r), r, count);
    // C(-m) is C(m + 1), so one half of the factor mirrors the other.
    Vector<E> half = chirp(space, r, field.inverse(r), Math.max(length + 1, count));
    Vector<E> factor = half.copy(2, length + 1).reversed().copy(0, total);
    factor.put(length - 1, half, 0, count);
    LinearMap<E> product = convolve(factor, total, length - 1, total);
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> c) {
        return product.apply(c.copy().multiply(before)).multiply(after);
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
    Vector<E> overS = runningProducts(space.powers(one, r, n).subtractFrom(one)).invert();
    Vector<E> overH = runningProducts(space.powers(r, field.inverse(r), n).subtractFrom(r));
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

  /** Returns a^k r^C(k + 1) for each k below the size. */
  private static <E> Vector<E> chirp(Space<E> space, E a, E r, int size) {
    return runningProducts(space.powers(a, r, size));
  }

  /** Replaces each entry k with the product of the entries from 1 to k. */
  private static <E> Vector<E> runningProducts(Vector<E> factors) {
    factors.set(0, factors.space().field().one());
    return factors.runningProducts();
  }

  /** Prepares a range of the product with a factor, in a cycle of {@code least} places or more. */
  private static <E> LinearMap<E> convolve(Vector<E> factor, int least, int from, int to) {
    int length = Math.max(2, 2 * Integer.highestOneBit(least - 1));
    return new SingleProduct<>(factor.space().cyclicProducts(List.of(factor), length, from, to));
  }
}
