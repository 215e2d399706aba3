package dev.interp.internal.generic;

import dev.interp.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * The products of {@code x - x_i} over a list of points, over its halves, and so on down.
 *
 * <p>Evaluation walks down without dividing. A vertex with product M and m points holds the first m
 * terms of (f mod M)/M as a series in 1/x. Multiplying by one child's product and dropping the
 * polynomial part gives the other child's series, and the first term at a leaf is f(x_i).
 */
final class SubproductTree<E> {
  private final Multiplier<E> multiplier;
  private final Field<E> field;
  private final Vertex<E> root;

  /** A leaf has no children, and any other vertex two. */
  private record Vertex<E>(List<E> product, List<Vertex<E>> children) {
    int size() {
      return product.size() - 1;
    }
  }

  /** Builds the tree over at least one point; points may repeat. */
  SubproductTree(Multiplier<E> multiplier, List<E> points) {
    this.multiplier = multiplier;
    field = multiplier.field;
    root = build(points);
  }

  private Vertex<E> build(List<E> points) {
    if (points.size() == 1) {
      return new Vertex<>(List.of(field.negate(points.get(0)), field.one()), List.of());
    }
    Vertex<E> left = build(Dense.head(points, points.size() / 2));
    Vertex<E> right = build(Dense.tail(points, points.size() / 2));
    return new Vertex<>(multiplier.multiply(left.product, right.product), List.of(left, right));
  }

  /** Returns the product of all {@code x - x_i}. */
  List<E> product() {
    return root.product;
  }

  /** Returns the value of a nonempty {@code f} at each point. */
  List<E> evaluate(List<E> f) {
    List<E> padded = new ArrayList<>(f);
    while (padded.size() < root.size()) {
      padded.add(field.zero());
    }
    List<E> series =
        multiplier.series(Dense.reversed(padded), Dense.reversed(root.product), padded.size());
    List<E> values = new ArrayList<>(root.size());
    descend(root, Dense.tail(series, padded.size() - root.size()), values);
    return values;
  }

  private void descend(Vertex<E> vertex, List<E> series, List<E> values) {
    if (vertex.children.isEmpty()) {
      values.add(series.get(0));
      return;
    }
    for (int side = 0; side < 2; side++) {
      Vertex<E> sibling = vertex.children.get(1 - side);
      List<E> factor = Dense.reversed(sibling.product);
      descend(
          vertex.children.get(side),
          multiplier.slice(series, factor, sibling.size(), vertex.size()),
          values);
    }
  }

  /** Returns the weights of distinct points: the inverses of the product's slopes there. */
  List<E> weights() {
    return field.batchInverse(evaluate(Dense.derivative(field, root.product)));
  }

  /** Returns the polynomial that takes the values at the points, which are distinct. */
  List<E> interpolate(List<E> values) {
    return combine(root, Dense.pointwise(field, weights(), values));
  }

  /** Returns the sum of {@code scales[i] * M / (x - x_i)} over the points of the vertex. */
  private List<E> combine(Vertex<E> vertex, List<E> scales) {
    if (vertex.children.isEmpty()) {
      return scales;
    }
    Vertex<E> left = vertex.children.get(0);
    Vertex<E> right = vertex.children.get(1);
    return Dense.add(
        field,
        multiplier.multiply(combine(left, Dense.head(scales, left.size())), right.product),
        multiplier.multiply(combine(right, Dense.tail(scales, left.size())), left.product));
  }
}
