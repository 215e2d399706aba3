package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Indices;
import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Space;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the cheapest way from the values at some nodes to the values at any targets: the
 * convolution that the nodes' shape allows, a matrix, the coefficients, or Lagrange's formula for
 * each target.
 */
public final class Extrapolation {
  private Extrapolation() {}

  /** Prepares the map for many uses. */
  public static <E> LinearMap<E> prepared(NodeSet<E> nodes, Vector<E> targets) {
    return of(nodes, targets, true);
  }

  /** Returns the values at the targets. */
  public static <E> Vector<E> once(NodeSet<E> nodes, Vector<E> values, Vector<E> targets) {
    return of(nodes, targets, false).apply(values);
  }

  static <E> LinearMap<E> of(NodeSet<E> nodes, Vector<E> targets, boolean reused) {
    if (targets.size() == 0
        || (!reused && isTiny(nodes.size(), targets.size()) && !nodes.algebra.grows())) {
      return new ByFormula<>(nodes, targets);
    }
    double direct = nodes.space.formulaCost(targets, nodes.points);
    if (nodes.algebra.grows() || !Costs.staysQuadratic(direct)) {
      return cheapest(nodes, targets, reused, direct);
    }
    return reused ? formulaFirst(nodes, targets, direct) : new ByFormula<>(nodes, targets);
  }

  private static <E> LinearMap<E> formulaFirst(NodeSet<E> nodes, Vector<E> targets, double direct) {
    return new DeferredMap<>() {
      @Override
      LinearMap<E> prepare() {
        return cheapest(nodes, targets, true, direct);
      }

      @Override
      Vector<E> applyOnce(Vector<E> values) {
        return targets.interpolate(nodes.points, nodes.weights(), values);
      }
    };
  }

  private static <E> LinearMap<E> cheapest(
      NodeSet<E> nodes, Vector<E> targets, boolean reused, double direct) {
    Space<E> space = nodes.space;
    double matrix = matrixCost(space, nodes.size(), targets.size(), reused);
    NodeSet<E> shaped = shapeOf(nodes, targets);
    // A tree that serves once must be built first.
    double coefficients =
        (reused ? 1 : 2) * nodes.interpolationCost() + shaped.evaluationCost(nodes.size());
    double best = Math.min(direct, Math.min(matrix, coefficients));
    LinearMap<E> convolution = nodes.extension(targets, best);
    if (convolution != null) {
      return convolution;
    }
    if (best == matrix) {
      return new ByMatrix<>(nodes, targets);
    }
    return best == direct
        ? new ByFormula<>(nodes, targets)
        : new ByCoefficients<>(nodes, shaped.evaluation(nodes.size(), reused), reused);
  }

  /** Returns whether comparing the costs would take longer than the formula. */
  static boolean isTiny(int nodes, int targets) {
    return targets <= 2 || (long) nodes * targets <= Costs.ALWAYS_DIRECT * Costs.ALWAYS_DIRECT;
  }

  static double matrixCost(Space<?> space, int nodes, int targets, boolean reused) {
    long entries = (long) nodes * targets;
    return reused && entries <= space.costs().matrixEntries()
        ? space.costs().term() * entries + space.costs().product() * targets
        : Double.POSITIVE_INFINITY;
  }

  /** Targets that repeat count as scattered; the caller only evaluates on them. */
  private static <E> NodeSet<E> shapeOf(NodeSet<E> nodes, Vector<E> targets) {
    NodeSet<E> plain = new NodeSet<>(nodes.algebra, targets);
    return targets.size() > Costs.ALWAYS_DIRECT
            && !nodes.algebra.grows()
            && Indices.isIdentity(plain.index().find(targets))
        ? NodeSet.of(nodes.algebra, targets)
        : plain;
  }

  /** A row of basis polynomials for each target. */
  static final class ByMatrix<E> extends DeferredMap<E> {
    private final NodeSet<E> nodes;
    private final Vector<E> targets;

    ByMatrix(NodeSet<E> nodes, Vector<E> targets) {

      this.nodes = nodes;
      this.targets = targets;
    }

    @Override
    LinearMap<E> prepare() {
      List<Vector<E>> rows = new ArrayList<>(targets.size());
      for (int k = 0; k < targets.size(); k++) {
        rows.add(nodes.lagrange(targets.get(k)));
      }
      return nodes.space.matrix(rows);
    }

    @Override
    Vector<E> applyOnce(Vector<E> values) {
      return once(nodes, values, targets);
    }
  }

  /** Lagrange's formula for each target, in O(n) each. */
  record ByFormula<E>(NodeSet<E> nodes, Vector<E> targets) implements LinearMap<E> {
    @Override
    public Vector<E> apply(Vector<E> values) {
      return targets.size() == 0
          ? targets.copy()
          : targets.interpolate(nodes.points, nodes.weights(), values);
    }
  }

  /** Interpolation to coefficients, and then multipoint evaluation. */
  record ByCoefficients<E>(NodeSet<E> nodes, LinearMap<E> evaluation, boolean reused)
      implements LinearMap<E> {
    @Override
    public Vector<E> apply(Vector<E> values) {
      Vector<E> coefficients = reused ? nodes.coefficients(values) : nodes.coefficientsOnce(values);
      Vector<E> image = evaluation.apply(coefficients);
      coefficients.release();
      return image;
    }
  }
}
