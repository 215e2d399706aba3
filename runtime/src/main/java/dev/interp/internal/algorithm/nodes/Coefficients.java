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
    if (nodes.algebra.grows()
        || Extrapolation.matrixCost(nodes.space, n, n, true) > nodes.interpolationCost()) {
      return nodes::coefficients;
    }
    // Column i is w_i times the product of all x - node, divided by x - x_i from the top down.
    Vector<E> product = nodes.algebra.fromRoots(nodes.points);
    List<Vector<E>> rows = new ArrayList<>(List.of(nodes.weights().copy()));
    for (int k = n - 1; k > 0; k--) {
      Vector<E> above = rows.get(rows.size() - 1);
      rows.add(above.copy().multiply(nodes.points).addScaled(0, product.get(k), nodes.weights()));
    }
    Collections.reverse(rows);
    return nodes.space.matrix(rows);
  }
}
