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
  /** The entries of a chirp that are found at a time: an even number, so that signs repeat. */
  private static final int BLOCK = 512;

  private Chirp() {}

  /**
   * Prepares the map from {@code length} coefficients to {@code count} values, both 1 or more. With
   * C(m) = m(m - 1)/2, ik is C(i) + C(k + 1) - C(i - k), so the sums of c_k r^(ik) are one
   * convolution.
   */
  public static <E> LinearMap<E> evaluation(
      Space<E> space, E a, E r, int length, int count, boolean reused) {
    E one = space.field().one();
    int total = Math.addExact(length, count - 1);
    int size = Math.max(length + 1, count);
    Vector<E> chirp = chirp(space, one, r, size);
    Vector<E> before = timesPowers(chirp.copy(1, length + 1), a);
    Vector<E> after = chirp.copy(0, count);
    // C(-m) is C(m + 1), so one half of the factor mirrors the other.
    Vector<E> half = chirp(space, one, space.field().inverse(r), size);
    Vector<E> factor = half.reversed().copy(size - length - 1, size - length - 1 + total);
    factor.put(length - 1, half, 0, count);
    LinearMap<E> product = reused ? convolve(factor, total, length - 1, total) : null;
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> c) {
        Vector<E> sums =
            product != null
                ? product.apply(c.copy().multiply(before))
                : c.copy().multiply(before).convolve(factor, length - 1, total);
        return sums.multiply(after);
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
    E overR = field.inverse(r);
    Vector<E> overH = runningProducts(space.powers(r, overR, n).subtractFrom(r));
    Vector<E> h = chirp(space, field.negate(one), r, n);
    // From 1 / s_(n-1) downwards, each 1 / s_k is a product.
    Vector<E> downwards = space.powers(field.power(r, n), overR, n).subtractFrom(one);
    downwards.set(0, field.inverse(field.multiply(overH.get(n - 1), h.get(n - 1))));
    Vector<E> overS = downwards.runningProducts().reversed();
    Vector<E> scales = a.equals(one) ? overS : timesPowers(overS.copy(), field.inverse(a));
    LinearMap<E> timesH = convolve(h.multiply(overS), Math.addExact(n, n - 1), 0, n);
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> values) {
        Vector<E> newton = timesH.apply(values.copy().multiply(overS)).multiply(overH);
        return timesH.apply(newton.reversed()).reversed().multiply(scales);
      }
    };
  }

  /**
   * Returns sign^k r^C(k) for each k below the size. Since C(k + b) is C(k) + C(b) + kb, a block
   * follows from the one before by products that do not wait for each other.
   */
  private static <E> Vector<E> chirp(Space<E> space, E sign, E r, int size) {
    Field<E> field = space.field();
    int b = Math.min(size, BLOCK);
    Vector<E> block = runningProducts(space.powers(field.divide(sign, r), r, b));
    if (size == b) {
      return block;
    }
    Vector<E> chirp = block.copy(0, size);
    Vector<E> steps = space.powers(field.power(r, b * (b - 1L) / 2), field.power(r, b), b);
    E growth = field.power(r, (long) b * b);
    for (int done = b; done < size; done += Math.min(b, size - done), steps.scale(growth)) {
      chirp.put(done, block.multiply(steps), 0, Math.min(b, size - done));
    }
    return chirp;
  }

  /** Multiplies entry k by a^k, and returns the vector. */
  private static <E> Vector<E> timesPowers(Vector<E> row, E a) {
    E one = row.space().field().one();
    return a.equals(one) ? row : row.multiply(row.space().powers(one, a, row.size()));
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
