package dev.interp.internal.algorithm.nodes;

import dev.interp.field.Field;
import dev.interp.internal.algorithm.poly.Algebra;
import dev.interp.internal.algorithm.poly.KeptTree;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Index;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Distinct nodes, with all that depends on them alone, each thing computed when first needed.
 * Thread-safe. This class serves scattered nodes. {@link #of} recognizes the two shapes that have
 * faster algorithms, {@link Progression} and {@link Coset}.
 *
 * @param <E> the type of the field's elements
 */
public class NodeSet<E> {
  /** Any three nodes form a {@link Progression}, and gain nothing by it. */
  private static final int LEAST_SHAPED = 4;

  /** The division at the root of a kept tree takes less than a second walk. */
  private static final int KEPT_TREE_WALKS = 2;

  /** Up to here, weights and then a tree measured up to twice as fast as one walk for both. */
  private static final int FEW_NODES = 400;

  final Algebra<E> algebra;
  final Space<E> space;
  final Field<E> field;
  final Vector<E> points;

  // Threads that race compute equal values.
  private volatile @Nullable Vector<E> weights;
  private volatile @Nullable Index<E> index;
  private volatile @Nullable KeptTree<E> tree;

  NodeSet(Algebra<E> algebra, Vector<E> points) {
    this.algebra = algebra;
    this.points = points;
    space = algebra.space();
    field = space.field();
  }

  /** Recognizes the shape of distinct points, which nobody may change afterwards. */
  public static <E> NodeSet<E> of(Algebra<E> algebra, Vector<E> points) {
    NodeSet<E> shaped = null;
    if (points.size() >= LEAST_SHAPED && Integer.bitCount(points.size()) == 1 && !algebra.grows()) {
      shaped = Coset.recognize(algebra, points);
    }
    if (points.size() >= LEAST_SHAPED && shaped == null) {
      shaped = Progression.recognize(algebra, points);
    }
    return shaped == null ? new NodeSet<>(algebra, points) : shaped;
  }

  /** As {@link #of}, for nodes that serve one call: a few count as scattered, unexamined. */
  public static <E> NodeSet<E> once(Algebra<E> algebra, Vector<E> points) {
    return points.size() <= Costs.ALWAYS_DIRECT
        ? new NodeSet<>(algebra, points)
        : of(algebra, points);
  }

  /** Returns nodes whose weights are known, unexamined. */
  public static <E> NodeSet<E> weighted(Algebra<E> algebra, Vector<E> points, Vector<E> weights) {
    NodeSet<E> nodes = new NodeSet<>(algebra, points);
    nodes.weights = weights;
    return nodes;
  }

  /** Returns these nodes with their shape recognized, and any weights and index that they have. */
  public final NodeSet<E> shaped() {
    NodeSet<E> shaped = of(algebra, points);
    shaped.weights = weights;
    shaped.index = index;
    return shaped;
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

  private KeptTree<E> tree() {
    KeptTree<E> known = tree;
    if (known == null) {
      known = algebra.tree(points);
      tree = known;
    }
    return known;
  }

  /** Returns one coefficient for each node, and keeps the tables that the next call needs. */
  public Vector<E> coefficients(Vector<E> values) {
    return algebra.grows()
        ? algebra.interpolate(points, weights(), values)
        : tree().numerator(values.copy().multiply(weights()));
  }

  /** As {@link #coefficients}, where no second call follows to share the weights and the tree. */
  public Vector<E> coefficientsOnce(Vector<E> values) {
    return hasCheapWeights()
        ? coefficients(values)
        : algebra.interpolate(points, values).copy(0, size());
  }

  /** Returns whether the weights are known, or have a closed form. */
  boolean hasLinearWeights() {
    return weights != null;
  }

  /** Returns whether the weights are better found first than within the interpolation's tree. */
  boolean hasCheapWeights() {
    return hasLinearWeights() || size() <= FEW_NODES || algebra.grows();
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
    int node = points.position(z);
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

  /** Returns the cost of {@link #coefficients}, as {@link Costs} counts. */
  double interpolationCost() {
    return Math.min(algebra.walkCost(size()), 2 * space.costs().product() * size() * size());
  }

  /**
   * Prepares the map from {@code length} coefficients to the values at these nodes.
   *
   * @param reused whether the map will be applied many times
   */
  public LinearMap<E> evaluation(int length, boolean reused) {
    boolean keepsTree = reused && keepsTree(length);
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> f) {
        return keepsTree ? tree().evaluate(f) : algebra.evaluateAll(f, points);
      }
    };
  }

  /** Returns whether one walk down a kept tree beats evaluating from scratch. */
  final boolean keepsTree(int length) {
    return length > Costs.ALWAYS_DIRECT
        && size() > Costs.ALWAYS_DIRECT
        && KEPT_TREE_WALKS * algebra.walkCost(size()) < algebra.evaluationCost(length, size());
  }

  /** Returns the cost of {@link #evaluation}. */
  double evaluationCost(int length) {
    return algebra.evaluationCost(length, size());
  }

  /**
   * Prepares the map from the values at the nodes to those at the targets, or returns null unless
   * the shape has a way that costs no more than the budget.
   */
  @Nullable LinearMap<E> extension(Vector<E> targets, double budget) {
    return null;
  }

  /** Returns the cost of applying a {@link #completion}, which is infinite without a shape. */
  double completionCost() {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Prepares a {@link Completion} from distinct known positions to others, if its cost is finite.
   */
  LinearMap<E> completion(int[] known, int[] wanted) {
    throw new IllegalStateException("scattered nodes have no completion");
  }

  /** Returns the nodes at these positions if they keep the shape, and otherwise null. */
  @Nullable NodeSet<E> shapedSubset(int[] members) {
    return null;
  }

  /** Returns for each member x the product of x - node over the nodes that are no members. */
  Vector<E> gapsToOthers(int[] members) {
    return gapsTo(Indices.complement(members, size())).gather(members);
  }

  /** Returns for every node x the product of x - y over the chosen nodes y other than x. */
  final Vector<E> gapsTo(int[] chosen) {
    Vector<E> roots = points.gather(chosen);
    if (space.pairCost(points, roots) <= gapCost(chosen.length)) {
      return points.gapProducts(roots);
    }
    Vector<E> product = algebra.fromRoots(roots);
    LinearMap<E> evaluation = evaluation(product.size(), false);
    Vector<E> slopes = evaluation.apply(algebra.derivative(product).copy(0, product.size()));
    return evaluation.apply(product).scatter(chosen, slopes.gather(chosen));
  }

  /** Returns the cost of {@link #gapsTo} by way of coefficients. */
  final double gapCost(int chosen) {
    return algebra.walkCost(chosen) + 2 * evaluationCost(chosen + 1);
  }
}
