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
    if (!usesMatrix(nodes)) {
      return new LinearMap<>() {
        @Override
        public Vector<E> apply(Vector<E> values) {
          return nodes.coefficients(values);
        }
      };
    }
    // Column i is w_i M(x) / (x - x_i), by synthetic division of the vanishing polynomial M.
    Vector<E> product = nodes.algebra.fromRoots(nodes.points);
    List<Vector<E>> rows = new ArrayList<>(List.of(nodes.weights().copy()));
    for (int k = n - 1; k > 0; k--) {
      Vector<E> above = rows.get(rows.size() - 1);
      rows.add(above.copy().multiply(nodes.points).addScaled(0, product.get(k), nodes.weights()));
    }
    Collections.reverse(rows);
    return nodes.space.matrix(rows);
  }

  static boolean usesMatrix(NodeSet<?> nodes) {
    int n = nodes.size();
    return n > 0
        && !nodes.algebra.grows()
        && Extrapolation.matrixCost(nodes.space, n, n, true) <= nodes.interpolationCost();
  }
}
