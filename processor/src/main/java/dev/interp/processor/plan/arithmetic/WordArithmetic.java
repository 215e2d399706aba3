package dev.interp.processor.plan.arithmetic;

import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import java.util.List;

/**
 * Arithmetic on single longs. Its numbers only tune the schemes; the lowering proves the bounds.
 */
public sealed interface WordArithmetic extends Arithmetic
    permits NarrowPrime, WidePrime, FullPrime, CarryLess {
  /** More powers of x than this spill from the registers and gain nothing. */
  int LONGEST_BLOCK = 16;

  /** The same when two blocks are under way at once. */
  int LONGEST_PAIRED_BLOCK = 12;

  /** From here on, pairs of blocks measured 6% to 40% less time than single blocks. */
  int PAIRED_COEFFICIENTS = 64;

  /** The least {@link #terms} for pairs. With four they measured no faster. */
  int PAIRED_TERMS = 5;

  /** Up to here {@code interpolate} without a loop still fits a screen. */
  int STRAIGHT_NODES = 8;

  /** Up to this many nodes, a call of the runtime costs more than its algorithms gain. */
  int SMALL = 32;

  @Override
  int terms();

  /** Returns whether a long polynomial gains from two blocks a step. */
  default boolean pairsBlocks() {
    return terms() >= PAIRED_TERMS;
  }

  /** Returns the most coefficients for which code without a loop is faster. */
  int straightCoefficients();

  /** Returns the number of arguments from which the runtime evaluates a batch faster. */
  int runtimeBatch(int degree);

  @Override
  default <E> Evaluation<E> evaluation(PolyDeclaration<E> poly) {
    List<E> coefficients = poly.polynomial().coefficients();
    boolean paired = coefficients.size() >= PAIRED_COEFFICIENTS && pairsBlocks();
    // A pair's reduction takes one product more than a block's.
    int longest =
        paired ? Math.min(terms() - 1, LONGEST_PAIRED_BLOCK) : Math.min(terms(), LONGEST_BLOCK);
    // The powers cost a reduction each, and so does each step.
    int balanced = (int) Math.sqrt(Math.max(0, poly.degree()) / (paired ? 2.0 : 1.0));
    return new Evaluation<>(
        coefficients.size() <= straightCoefficients()
            ? Evaluation.Scheme.STRAIGHT_LINE
            : Evaluation.Scheme.BLOCKS,
        coefficients,
        Math.max(1, Math.min(balanced, longest)),
        paired,
        runtimeBatch(poly.degree()));
  }

  @Override
  default NodePlan.Scheme interpolation(Spacing spacing, int size, boolean standalone) {
    if (size <= STRAIGHT_NODES) {
      return NodePlan.Scheme.STRAIGHT_LINE;
    }
    boolean symmetric = spacing == Spacing.PROGRESSION || (spacing.isCoset() && size % 2 == 0);
    return symmetric ? NodePlan.Scheme.MIRROR : NodePlan.Scheme.FRACTIONS;
  }

  @Override
  default boolean ownColumns(int size) {
    return size <= SMALL;
  }

  @Override
  default int straightEntries() {
    return STRAIGHT_NODES * STRAIGHT_NODES;
  }

  /** It holds the narrowest chunks of 64 nodes, and takes a few milliseconds to fill. */
  @Override
  default int subsetEntries() {
    return 1 << 14;
  }

  /** Any extension over GF(2^8) fits, as its shards need; and a matrix never indexes by a value. */
  @Override
  default int matrixEntries(boolean cosets) {
    return cosets ? 1 << 10 : 1 << 16;
  }
}
