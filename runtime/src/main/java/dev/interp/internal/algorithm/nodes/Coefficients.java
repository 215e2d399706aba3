package dev.interp.internal.algorithm.nodes;

import dev.interp.internal.vector.LinearMap;
import dev.interp.internal.vector.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Chooses the way from values to coefficients for nodes that serve many times. */
public final class Coefficients {
  private Coefficients() {}

  /** Prepares {@link NodeSet#coefficients}, as a matrix where that is cheaper. */
  public static <E> LinearMap<E> prepared(NodeSet<E> nodes) {
    int n = nodes.size();
    if (!nodes.algebra.grows()
        && Extrapolation.matrixCost(nodes.space, n, n, true) <= nodes.interpolationCost()) {
      return new InverseVandermonde<>(nodes);
    }
    return new LinearMap<>() {
      @Override
      public Vector<E> apply(Vector<E> values) {
        return nodes.coefficients(values);
      }
    };
  }

  /** The matrix whose column i holds the coefficients of the basis polynomial l_i. */
  static final class InverseVandermonde<E> extends DeferredMap<E> {
    private final NodeSet<E> nodes;

    InverseVandermonde(NodeSet<E> nodes) {

      this.nodes = nodes;
    }

    /** l_i is w_i M(x) / (x - x_i), by synthetic division of the vanishing polynomial M. */
    @Override
    LinearMap<E> prepare() {
      Vector<E> vanishing = nodes.algebra.fromRoots(nodes.points);
      Vector<E> weights = nodes.weights();
      List<Vector<E>> rows = new ArrayList<>(List.of(weights.copy()));
      for (int k = nodes.size() - 1; k > 0; k--) {
        Vector<E> above = rows.get(rows.size() - 1);
        rows.add(above.copy().multiply(nodes.points).addScaled(0, vanishing.get(k), weights));
      }
      Collections.reverse(rows);
      return nodes.space.matrix(rows);
    }

    @Override
    Vector<E> applyOnce(Vector<E> values) {
      return nodes.coefficientsOnce(values);
    }
  }
}
