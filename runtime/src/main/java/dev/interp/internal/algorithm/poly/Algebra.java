package dev.interp.internal.algorithm.poly;

import dev.interp.field.Field;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial algorithms over the vectors of one field. Thread-safe. A subclass replaces those
 * for which its field has a better way.
 *
 * <p>Nothing here checks its arguments or changes them: nodes are distinct, and vectors that go
 * together equally long. Coefficients come lowest power first and may end in zeros.
 *
 * @param <E> the type of the field's elements
 */
public class Algebra<E> {
  /** Building a tree, and dividing by its product, take about as long as two more walks. */
  private static final int WALKS_FROM_SCRATCH = 3;

  private final Space<E> space;

  public Algebra(Space<E> space) {
    this.space = space;
  }

  /** Returns the maker of vectors. */
  public final Space<E> space() {
    return space;
  }

  /** Returns the field. */
  public final Field<E> field() {
    return space.field();
  }

  /**
   * Returns whether arithmetic lengthens the elements, as over Q. Trees and transforms then lose to
   * loops.
   */
  public boolean grows() {
    return false;
  }

  /** Returns the cost of one walk, up or down, through a subproduct tree that is already built. */
  public final double walkCost(int points) {
    return grows() ? Double.POSITIVE_INFINITY : space.costs().walk(points);
  }

  /** Returns the cost of {@link #interpolate(Vector, Vector)} by a tree. */
  public final double treeInterpolationCost(int points) {
    return (WALKS_FROM_SCRATCH + 1) * walkCost(points);
  }

  /** Returns the cost of {@link #evaluateAll}. */
  public double evaluationCost(int coefficients, int points) {
    return Math.min(directCost(coefficients, points), treeCost(coefficients, points));
  }

  /** Returns the cost of {@link #gapProducts}. */
  public final double gapCost(Vector<E> points, Vector<E> nodes) {
    double direct = space.pairCost(points, nodes);
    return Math.min(points.size(), nodes.size()) <= Costs.ALWAYS_DIRECT
        ? direct
        : Math.min(direct, walkCost(nodes.size()) + evaluationCost(nodes.size(), points.size()));
  }

  private double directCost(int coefficients, int points) {
    return space.costs().product() * coefficients * points;
  }

  private double treeCost(int coefficients, int points) {
    int batch = Math.max(2, Math.min(coefficients, points));
    return WALKS_FROM_SCRATCH * walkCost(batch) * points / batch
        + 3 * space.costs().convolve(coefficients);
  }

  /** Returns the highest power with a nonzero coefficient, or -1 if there is none. */
  public static int degreeOf(Vector<?> f) {
    int degree = f.size() - 1;
    while (degree >= 0 && f.isZero(degree)) {
      degree--;
    }
    return degree;
  }

  /** Returns {@code a * b}. */
  public final Vector<E> multiply(Vector<E> a, Vector<E> b) {
    return a.size() == 0 || b.size() == 0
        ? space.zeros(0)
        : a.convolve(b, 0, a.size() + b.size() - 1);
  }

  /** Returns the quotient of {@code a} by {@code b}, whose last coefficient is not zero. */
  public Vector<E> quotient(Vector<E> a, Vector<E> b) {
    int length = a.size() - b.size() + 1;
    if (length <= 0) {
      return space.zeros(0);
    }
    E unit = field().inverse(b.get(b.size() - 1));
    return Series.divide(a.reversed(), b.reversed().scale(unit), length).reversed().scale(unit);
  }

  /** Returns the derivative. */
  public final Vector<E> derivative(Vector<E> f) {
    int length = Math.max(0, f.size() - 1);
    return f.copy(1, 1 + length).multiply(space.progression(field().one(), field().one(), length));
  }

  /** Returns the value of {@code f} at each of {@code xs}. */
  public Vector<E> evaluateAll(Vector<E> f, Vector<E> xs) {
    if (Math.min(f.size(), xs.size()) < 2
        || directCost(f.size(), xs.size()) <= treeCost(f.size(), xs.size())
        || Costs.staysQuadratic(directCost(f.size(), xs.size()))) {
      return xs.valuesOf(f);
    }
    // A tree much larger than the polynomial would only add levels.
    Vector<E> values = space.zeros(xs.size());
    for (int from = 0; from < xs.size(); from += Math.min(f.size(), xs.size() - from)) {
      Vector<E> batch = xs.copy(from, from + Math.min(f.size(), xs.size() - from));
      values.put(from, new SubproductTree<>(batch).evaluate(f));
    }
    return values;
  }

  /** Builds the tree over one point or more, for many uses. */
  public KeptTree<E> tree(Vector<E> points) {
    return new SubproductTree<>(points);
  }

  /** Returns the product of {@code x - root} over the roots, which may repeat. */
  public Vector<E> fromRoots(Vector<E> roots) {
    return new SubproductTree<>(roots).product();
  }

  /** Returns the nodes' vanishing polynomial at each point, none of which is a node. */
  public final Vector<E> gapProducts(Vector<E> points, Vector<E> nodes) {
    return isDirect(points, nodes)
        ? points.gapProducts(nodes)
        : evaluateAll(fromRoots(nodes), points);
  }

  private boolean isDirect(Vector<E> points, Vector<E> nodes) {
    double direct = space.pairCost(points, nodes);
    return direct <= gapCost(points, nodes) || Costs.staysQuadratic(direct);
  }

  /** Returns the barycentric weights, with one inversion. */
  public final Vector<E> weights(Vector<E> nodes) {
    return isDirect(nodes, nodes)
        ? nodes.gapProducts(nodes).invert()
        : evaluateAll(derivative(fromRoots(nodes)), nodes).invert();
  }

  /** Returns the coefficients of the polynomial through one point or more. */
  public Vector<E> interpolate(Vector<E> xs, Vector<E> ys) {
    SubproductTree<E> tree = new SubproductTree<>(xs);
    double direct = space.pairCost(xs, xs);
    Vector<E> slopes =
        direct <= 2 * walkCost(xs.size()) || Costs.staysQuadratic(direct)
            ? xs.gapProducts(xs)
            : tree.evaluate(derivative(tree.product()));
    return tree.numerator(slopes.invert().multiply(ys));
  }

  /** Returns one coefficient for each node, by way of the nodes' weights where those help. */
  public Vector<E> interpolate(Vector<E> xs, Vector<E> weights, Vector<E> ys) {
    return interpolate(xs, ys);
  }

  /** Returns the degree of the polynomial through the points. */
  public int degree(Vector<E> xs, Vector<E> ys) {
    return degreeOf(interpolate(xs, ys));
  }

  /** Multiplies out the sum of {@code c[k] * (x - nodes[0]) ... (x - nodes[k - 1])}. */
  public final Vector<E> newtonPolynomial(Vector<E> nodes, Vector<E> c) {
    int n = c.size();
    if (n > 1
        && (grows() || (n > Costs.ALWAYS_DIRECT && !Costs.staysQuadratic(directCost(n, n))))) {
      return multiplyOut(nodes, c, 0, n, false).sum();
    }
    // Horner's rule, highest power first: each step multiplies by x - node and adds the next c.
    Vector<E> f = c.reversed();
    for (int k = 1; k < n; k++) {
      f.addScaled(1, field().negate(nodes.get(n - 1 - k)), f.copy(0, k));
    }
    return f.reversed();
  }

  /** Some terms of a Newton form, and the product over their nodes. */
  private record Terms<E>(Vector<E> sum, Vector<E> product) {}

  private Terms<E> multiplyOut(Vector<E> nodes, Vector<E> c, int from, int to, boolean whole) {
    if (to - from == 1) {
      Vector<E> factor = space.filled(2, field().one());
      factor.set(0, field().negate(nodes.get(from)));
      return new Terms<>(c.copy(from, to), factor);
    }
    Terms<E> low = multiplyOut(nodes, c, from, (from + to) >>> 1, true);
    Terms<E> high = multiplyOut(nodes, c, (from + to) >>> 1, to, whole);
    return new Terms<>(
        multiply(low.product(), high.sum()).add(low.sum().copy(0, to - from)),
        whole ? multiply(low.product(), high.product()) : space.zeros(0));
  }

  /**
   * Returns f(x + c). While the factorials can be divided by, k! times its coefficient k is the sum
   * of i! f_i c^(i-k) / (i-k)!, a convolution. Otherwise it is a Newton form on the node -c.
   */
  public final Vector<E> taylorShift(Vector<E> f, E c) {
    int n = f.size();
    if (n > 1 && !grows()) {
      Vector<E> factorials = space.progression(field().zero(), field().one(), n);
      factorials.set(0, field().one());
      if (!factorials.runningProducts().isZero(n - 1)) {
        Vector<E> inverses = factorials.copy().invert();
        Vector<E> exponential = space.powers(field().one(), c, n).multiply(inverses);
        return factorials
            .multiply(f)
            .reversed()
            .convolve(exponential, 0, n)
            .reversed()
            .multiply(inverses);
      }
    }
    return newtonPolynomial(space.filled(n, field().negate(c)), f);
  }

  /**
   * Prepares the map from the values at 0 to n - 1 to the {@code count} values from {@code offset}
   * on, or returns null if this field has no way of its own for them.
   */
  public @Nullable LinearMap<E> shift(int n, E offset, int count) {
    return null;
  }

  /**
   * Mends in place the values that lie off a polynomial of degree below {@code threshold}.
   *
   * @param weights those of the nodes; wanted only where {@link Decoder#usesWeights} says so
   * @return their indices, ascending; or null, with nothing changed, if more than half the surplus
   *     values would have to change
   */
  public int @Nullable [] correct(
      Vector<E> xs, @Nullable Vector<E> weights, Vector<E> ys, int threshold) {
    return Decoder.correct(this, xs, weights, ys, threshold);
  }
}
