package dev.interp.internal.generic;

import dev.interp.field.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * Evaluation and interpolation over any field; {@link Specializations} picks the instance.
 *
 * <p>Nothing here checks its arguments: elements are canonical, nodes distinct, and lists that go
 * together equally long. Coefficients come lowest power first and may end in zeros.
 */
public class Algorithms<E> {
  /** Up to this many points, n^2 multiplications cost less than building and walking a tree. */
  private static final int DIRECT_LIMIT = 64;

  final Field<E> field;
  private final Multiplier<E> multiplier;

  Algorithms(Multiplier<E> multiplier) {
    this.multiplier = multiplier;
    field = multiplier.field;
  }

  /** Returns the multiplication that suits the field. */
  public final Multiplier<E> multiplier() {
    return multiplier;
  }

  private SubproductTree<E> tree(List<E> points) {
    return new SubproductTree<>(multiplier, points);
  }

  /** Returns the value of {@code f} at each of {@code xs}. */
  public List<E> evaluateAll(List<E> f, List<E> xs) {
    if (Math.min(f.size(), xs.size()) <= DIRECT_LIMIT) {
      return xs.stream().map(x -> Dense.evaluate(field, f, x)).toList();
    }
    List<E> values = new ArrayList<>(xs.size());
    while (values.size() < xs.size()) {
      List<E> batch = Dense.head(Dense.tail(xs, values.size()), f.size());
      values.addAll(tree(batch).evaluate(f));
    }
    return values;
  }

  /** Returns the product of {@code x - root} over the roots, which may repeat. */
  public List<E> fromRoots(List<E> roots) {
    return roots.isEmpty() ? List.of(field.one()) : tree(roots).product();
  }

  /** Returns the barycentric weights, with one inversion. */
  public List<E> weights(List<E> nodes) {
    if (nodes.size() > DIRECT_LIMIT) {
      return tree(nodes).weights();
    }
    List<E> products = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      E product = field.one();
      for (int j = 0; j < nodes.size(); j++) {
        if (j != i) {
          product = field.multiply(product, field.subtract(nodes.get(i), nodes.get(j)));
        }
      }
      products.add(product);
    }
    return field.batchInverse(products);
  }

  /** Returns the coefficients of the polynomial through one point or more. */
  public List<E> interpolate(List<E> xs, List<E> ys) {
    return tree(xs).interpolate(ys);
  }

  /** Returns the degree of the polynomial through the points. */
  public int degree(List<E> xs, List<E> ys) {
    return Dense.degree(field, interpolate(xs, ys));
  }

  /**
   * Returns the sum of {@code scales[i] * M(x) / (x - nodes[i])}, where M vanishes at the nodes, in
   * O(n). With weights times values for scales, that is Lagrange's formula.
   */
  public E lagrangeValue(List<E> nodes, List<E> scales, E x) {
    E sum = field.zero();
    E prefix = field.one();
    for (int i = 0; i < nodes.size(); i++) {
      E gap = field.subtract(x, nodes.get(i));
      sum = field.add(field.multiply(sum, gap), field.multiply(scales.get(i), prefix));
      prefix = field.multiply(prefix, gap);
    }
    return sum;
  }

  /** Returns the same sum as {@link #lagrangeValue} as a polynomial, in O(n^2). */
  public List<E> lagrangePolynomial(List<E> nodes, List<E> scales) {
    List<E> vanishing = fromRoots(nodes);
    List<E> sum = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      List<E> others = Dense.withoutRoot(field, vanishing, nodes.get(i));
      Dense.addShifted(field, sum, Dense.scale(field, others, scales.get(i)), 0);
    }
    return sum;
  }

  /** Multiplies out the sum of {@code c[k] * (x - nodes[0]) ... (x - nodes[k - 1])}. */
  public final List<E> newtonPolynomial(List<E> nodes, List<E> c) {
    if (c.size() <= 1) {
      return c;
    }
    int half = c.size() / 2;
    List<E> low = newtonPolynomial(nodes, Dense.head(c, half));
    List<E> high = newtonPolynomial(Dense.tail(nodes, half), Dense.tail(c, half));
    return Dense.add(field, low, multiplier.multiply(fromRoots(Dense.head(nodes, half)), high));
  }
}
