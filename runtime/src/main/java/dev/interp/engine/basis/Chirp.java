package dev.interp.engine.basis;

import dev.interp.engine.vector.LinearMap;
import dev.interp.engine.vector.Space;
import dev.interp.engine.vector.Vector;
import dev.interp.field.Field;
import java.util.List;
import java.util.function.Function;

/**
 * Evaluation and interpolation on the points a r^i, for r not zero, in O(M(n)). With C(m) = m(m -
 * 1)/2, ik is C(i + k) - C(i) - C(k), so the sums of c_k r^(ik) are one convolution.
 */
public final class Chirp {
  private Chirp() {}

  /** Prepares the map from {@code length} coefficients to {@code count} values, both 1 or more. */
  public static <E> LinearMap<E> evaluation(Space<E> space, E a, E r, int length, int count) {
    return sums(space, r, a, length, space.field().one(), count);
  }

  /** Prepares the sums over k of c_k u^k r^(ik), each times v^i. */
  private static <E> LinearMap<E> sums(Space<E> space, E r, E u, int length, E v, int count) {
    Field<E> field = space.field();
    int total = Math.addExact(length, count - 1);
    E inverse = field.inverse(r);
    Vector<E> before = triangular(space, u, inverse, length).reversed();
    Vector<E> after = triangular(space, v, inverse, count);
    Function<Vector<E>, List<Vector<E>>> product =
        space.cyclicProducts(
            List.of(triangular(space, field.one(), r, total)),
            Math.max(2, 2 * Integer.highestOneBit(total - 1)),
            length - 1,
            total);
    return c -> product.apply(c.reversed().multiply(before)).get(0).multiply(after);
  }

  /** Returns u^i r^C(i) for each i below {@code count}. */
  private static <E> Vector<E> triangular(Space<E> space, E u, E r, int count) {
    Vector<E> factors = space.filled(count, space.field().one());
    return factors.put(1, space.powers(u, r, count - 1)).runningProducts();
  }

  /**
   * Prepares the map from values to coefficients on distinct points with these weights. The sum of
   * w_i y_i / (x - x_i) has the sums of w_i y_i x_i^k for its series in 1/x; f is that times M.
   */
  static <E> LinearMap<E> interpolation(Space<E> space, E a, E r, Vector<E> weights) {
    int n = weights.size();
    LinearMap<E> powerSums = sums(space, r, space.field().one(), n, a, n);
    Vector<E> product = reversedProduct(space, a, r, n);
    return values ->
        powerSums.apply(values.copy().multiply(weights)).times(product, 0, n).reversed();
  }

  /** By the q-binomial theorem, term k of M is the one before times a(r^n - r^(k-1))/(1 - r^k). */
  private static <E> Vector<E> reversedProduct(Space<E> space, E a, E r, int n) {
    Field<E> field = space.field();
    Vector<E> above = space.powers(a, r, n - 1).subtractFrom(field.multiply(a, field.power(r, n)));
    Vector<E> below = space.powers(r, r, n - 1).subtractFrom(field.one());
    return space.filled(n, field.one()).put(1, below.invert().multiply(above)).runningProducts();
  }
}
