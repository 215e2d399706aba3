package dev.interp.processor.plan.arithmetic;

/**
 * The costs of the ways to extend n values to m targets, in units of one term of a matrix product.
 * They are fitted to timings of {@code extend} from 64 to 4,096 nodes, and for a {@link WidePrime}
 * derived from those of its neighbours.
 *
 * @param matrixEntries the most entries of a matrix that is worth its place in the class
 * @param pointwise for each node and target
 * @param transform for each of k log2 k, on a coset of k nodes or targets
 * @param shift for each node and each target
 * @param tree for each of k log2^2 k, on k arbitrary nodes or targets
 */
public record ExtendCosts(
    int matrixEntries, double pointwise, double transform, double shift, double tree) {
  /** The cost of a way that is not open. */
  public static final double NEVER = Double.POSITIVE_INFINITY;
}
