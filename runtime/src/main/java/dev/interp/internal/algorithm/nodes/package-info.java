/**
 * Algorithms on values at fixed nodes. {@link dev.interp.internal.algorithm.nodes.NodeSet}
 * recognizes the nodes' shape and holds what depends on them alone. {@code Extrapolation} goes from
 * there to values at other points, the targets, and {@code SubsetRecovery} works from a subset.
 *
 * <p>A gap is a difference x - node. The product of all gaps from x is the vanishing polynomial
 * M(x), and the barycentric weight of a node is 1 / M'(node).
 */
package dev.interp.internal.algorithm.nodes;
