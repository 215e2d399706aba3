package dev.interp.internal.algorithm.poly;

import dev.interp.field.Field;
import dev.interp.internal.vector.Vector;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The products of {@code x - x_i} over some points, over their halves, and so on down. Thread-safe.
 *
 * <p>Evaluation is Bernstein's scaled remainder tree, which walks down without dividing. A vertex
 * with product M and m points holds the first m terms of (f mod M)/M as a series in 1/x.
 * Multiplying by one child's product and dropping the polynomial part gives the other child's
 * series. Going up, fractions are added in pairs. Neither walk looks at a value.
 *
 * @param <E> the type of the field's elements
 */
public final class SubproductTree<E> implements KeptTree<E> {
  /** A leaf has up to this many points, for which the quadratic loops are the fastest. */
  private static final int LEAF_POINTS = 32;

  private final Vector<E> points;
  private final Vector<E> product;
  private final Vector<E> reversed;

  /** None or two. */
  private final List<SubproductTree<E>> children;

  /** One over the reversed product, as a power series. Threads that race compute equal values. */
  private volatile @Nullable Vector<E> inverse;

  /** Builds the tree over any points, which may repeat. */
  public SubproductTree(Vector<E> points) {
    this.points = points;
    int size = points.size();
    if (size <= LEAF_POINTS) {
      children = List.of();
      reversed = reversedProduct(points);
      product = reversed.reversed();
    } else {
      SubproductTree<E> left = new SubproductTree<>(points.copy(0, size / 2));
      SubproductTree<E> right = new SubproductTree<>(points.copy(size / 2, size));
      children = List.of(left, right);
      // Without its leading one, a product of 2^k points fits a transform of that length.
      Vector<E> low = left.product.copy(0, left.size());
      Vector<E> high = right.product.copy(0, right.size());
      E one = points.space().field().one();
      product =
          low.convolve(high, 0, size + 1)
              .addScaled(right.size(), one, low)
              .addScaled(left.size(), one, right.product);
      reversed = product.reversed();
    }
  }

  private static <E> Vector<E> reversedProduct(Vector<E> points) {
    Field<E> field = points.space().field();
    Vector<E> product = points.space().zeros(points.size() + 1);
    product.set(0, field.one());
    for (int i = 0; i < points.size(); i++) {
      product.addScaled(1, field.negate(points.get(i)), product.copy(0, i + 1));
    }
    return product;
  }

  private int size() {
    return points.size();
  }

  /** Returns the product of all {@code x - x_i}; only read it. */
  public Vector<E> product() {
    return product;
  }

  @Override
  public Vector<E> evaluate(Vector<E> f) {
    if (children.isEmpty()) {
      return points.valuesOf(f);
    }
    int terms = Math.max(f.size(), size());
    Vector<E> series = inverse;
    if (series == null || series.size() < terms) {
      series = Series.inverse(reversed, terms);
      // Only what serves a degree below the size is kept, so one long f pins no memory.
      inverse = series.copy(0, size());
    }
    Vector<E> values = points.space().zeros(size());
    descend(f.copy(0, terms).reversed().convolve(series, terms - size(), terms), values, 0);
    return values;
  }

  private void descend(Vector<E> series, Vector<E> values, int at) {
    if (children.isEmpty()) {
      values.put(at, points.valuesOf(series.convolve(reversed, 0, size()).reversed()));
      return;
    }
    SubproductTree<E> left = children.get(0);
    SubproductTree<E> right = children.get(1);
    left.descend(series.convolve(right.reversed, right.size(), size()), values, at);
    right.descend(series.convolve(left.reversed, left.size(), size()), values, at + left.size());
  }

  /**
   * Returns f, which has a coefficient for each point, in the Newton basis of the points. Entry k
   * is the term in 1/x of f over the product of the factors up to point k, so a vertex holds the
   * first terms of f over all factors up to its last.
   */
  public Vector<E> newtonCoefficients(Vector<E> f) {
    Vector<E> c = points.space().zeros(size());
    divideOut(Series.divide(f.reversed(), reversed, size()), c, 0);
    return c;
  }

  private void divideOut(Vector<E> series, Vector<E> c, int at) {
    if (children.isEmpty()) {
      Field<E> field = points.space().field();
      Vector<E> rest = series;
      for (int k = size() - 1; k >= 0; k--) {
        c.put(at + k, rest, 0, 1);
        rest = rest.copy(1, k + 1).addScaled(0, field.negate(points.get(k)), rest.copy(0, k));
      }
      return;
    }
    SubproductTree<E> left = children.get(0);
    SubproductTree<E> right = children.get(1);
    left.divideOut(series.convolve(right.reversed, right.size(), size()), c, at);
    right.divideOut(series.copy(0, right.size()), c, at + left.size());
  }

  @Override
  public Vector<E> numerator(Vector<E> scales) {
    if (children.isEmpty()) {
      // As a series in 1/x, the sum has the power sums for coefficients.
      return points.powerSums(scales, size()).convolve(reversed, 0, size()).reversed();
    }
    SubproductTree<E> left = children.get(0);
    SubproductTree<E> right = children.get(1);
    Vector<E> first = left.numerator(scales.copy(0, left.size()));
    Vector<E> second = right.numerator(scales.copy(left.size(), size()));
    return first.convolve(right.product, 0, size()).add(second.convolve(left.product, 0, size()));
  }
}
