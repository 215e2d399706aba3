package dev.interp.internal.kernel.limb;

/**
 * The quadratic loops over the differences x - node, or <em>gaps</em>, between some points and some
 * nodes. They branch on those, which must be no secret.
 */
public interface GapLoops {
  /** Returns the loops that suit these elements. */
  static GapLoops of(LimbModulus modulus, long[] points, long[] nodes) {
    GapLoops small = SmallGaps.of(modulus, points, nodes);
    return small != null ? small : new LargeGaps(modulus, points, nodes);
  }

  /** Returns about how many nanoseconds {@link #multiply} takes for each gap. */
  double cost();

  /** Returns about how many nanoseconds {@link #numerators} takes for each gap. */
  default double numeratorCost() {
    return 3 * cost();
  }

  /** Multiplies an element for each point by the point's gaps that are not zero. */
  void multiply(long[] products);

  /** Returns for each node the product of the gaps from the only point to all other nodes. */
  long[] cofactors();

  /** Returns for each point the sum of its {@link #cofactors} times these scales. */
  long[] numerators(long[] scales);
}
