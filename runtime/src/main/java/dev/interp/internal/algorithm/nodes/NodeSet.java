package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Index;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Distinct nodes, with all that depends on them alone, each thing computed when first needed.
 * Thread-safe. This class serves scattered nodes; {@link Progression} and {@link Coset} have short
 * cuts.
 *
 * @param <E> the type of the field's elements
 */
public class NodeSet<E> {
  /** Any fewer nodes lie on an orbit, and gain nothing by it. */
  private static final int LEAST_SHAPED = 4;

  final Algebra<E> algebra;
  final Space<E> space;
  final Field<E> field;
  final Vector<E> points;

  // Threads that race compute equal values.
  private volatile @Nullable Vector<E> weights;
  private volatile @Nullable Index<E> index;
  private volatile @Nullable LinearMap<E> interpolation;

  NodeSet(Algebra<E> algebra, Vector<E> points) {
    this.algebra = algebra;
    this.points = points;
    space = algebra.space();
    field = space.field();
  }

  /** Takes distinct points over, and recognizes their shape from their values. */
  public static <E> NodeSet<E> of(Algebra<E> algebra, Vector<E> points) {
    return points.size() < LEAST_SHAPED
        ? new NodeSet<>(algebra, points)
        : Coset.find(algebra, points)
            .or(() -> Progression.find(algebra, points))
            .orElseGet(() -> new NodeSet<>(algebra, points));
  }

  /** Does the same for nodes that serve once, where a few are not worth a look. */
  public static <E> NodeSet<E> once(Algebra<E> algebra, Vector<E> points) {
    return points.size() <= Costs.ALWAYS_DIRECT
        ? new NodeSet<>(algebra, points)
        : of(algebra, points);
  }

  /** Takes the weights of these nodes over, which spares computing them, and returns this. */
  public final NodeSet<E> withWeights(Vector<E> known) {
    weights = known;
    return this;
  }

  /** Returns the number of nodes. */
  public final int size() {
    return points.size();
  }

  /** Returns the nodes; only read them. */
  public final Vector<E> points() {
    return points;
  }

  /** Returns the barycentric weights; only read them. */
  public final Vector<E> weights() {
    Vector<E> known = weights;
    if (known == null) {
      known = newWeights();
      weights = known;
    }
    return known;
  }

  /** Returns the index of the nodes. */
  public final Index<E> index() {
    Index<E> known = index;
    if (known == null) {
      known = space.index(points);
      index = known;
    }
    return known;
  }

  /** Returns one coefficient for each node, of the polynomial with these values. */
  public final Vector<E> coefficients(Vector<E> values) {
    LinearMap<E> known = interpolation;
    if (known == null) {
      known = newInterpolation();
      interpolation = known;
    }
    return known.apply(values);
  }

  /** Returns every basis polynomial at x. */
  public final Vector<E> lagrange(E x) {
    return points.lagrange(x, weights());
  }

  /** Returns the value at x of the polynomial with these values. */
  public final E interpolate(Vector<E> values, E x) {
    return points.valueAt(x, weights(), values);
  }

  /**
   * A polynomial f divided by X - z.
   *
   * @param value f(z)
   * @param atNodes (f - f(z)) / (X - z) at each node
   */
  public record Quotient<E>(E value, Vector<E> atNodes) {}

  /** Divides the polynomial with these values by X - z, in O(n) with one inversion. */
  public final Quotient<E> quotient(Vector<E> values, E z) {
    int node = index().position(z);
    if (node < 0) {
      Vector<E> quotient = space.zeros(size());
      return new Quotient<>(points.divide(z, weights(), values, quotient), quotient);
    }
    E value = values.get(node);
    Vector<E> inverses = points.copy().subtractFrom(z).invert();
    Vector<E> quotient = values.copy().subtractFrom(value).multiply(inverses);
    inverses.release();
    // The quotient's degree is below n - 1, so its weighted values add up to zero.
    quotient.set(node, field.negate(field.multiply(gapProduct(z), quotient.dot(weights()))));
    return new Quotient<>(value, quotient);
  }

  /** Returns the product of z - node over the nodes other than z. */
  E gapProduct(E z) {
    return space.filled(1, z).gapProducts(points).get(0);
  }

  Vector<E> newWeights() {
    return algebra.weights(points);
  }

  LinearMap<E> newInterpolation() {
    return algebra.interpolation(points, weights());
  }

  /** Returns the cost of {@link #coefficients}, as {@link Costs} counts. */
  double interpolationCost() {
    return Math.min(algebra.walkCost(size()), 2 * space.costs().product() * size() * size());
  }

  /** Prepares the map from {@code length} coefficients to the values at these nodes. */
  LinearMap<E> evaluation(int length) {
    return f -> algebra.evaluateAll(f, points);
  }

  double evaluationCost(int length) {
    return algebra.evaluationCost(length, size());
  }

  /** Prepares the map to the values at the targets, if the shape has one within the budget. */
  Optional<LinearMap<E>> extension(Vector<E> targets, double budget) {
    return Optional.empty();
  }

  /** Returns the way from some of the nodes to others, if the shape has one within the budget. */
  Optional<Completion.Maker<E>> completion(double budget) {
    return Optional.empty();
  }

  /** Returns for each of some distinct nodes the product of its gaps to the rest. */
  Vector<E> gapsToOthers(int[] members) {
    return gapsTo(Indices.complement(members, size())).gather(members);
  }

  /** Returns for every node the product of its gaps to the chosen nodes other than itself. */
  final Vector<E> gapsTo(int[] chosen) {
    Vector<E> roots = points.gather(chosen);
    if (space.pairCost(points, roots) <= gapCost(chosen.length)) {
      return points.gapProducts(roots);
    }
    Vector<E> product = algebra.fromRoots(roots);
    LinearMap<E> evaluation = evaluation(product.size());
    Vector<E> slopes = evaluation.apply(algebra.derivative(product).copy(0, product.size()));
    return evaluation.apply(product).scatter(chosen, slopes.gather(chosen));
  }

  /** Returns the cost of {@link #gapsTo} by way of coefficients. */
  final double gapCost(int chosen) {
    return algebra.walkCost(chosen) + 2 * evaluationCost(chosen + 1);
  }
}
