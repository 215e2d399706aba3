package dev.interp.processor.plan;

import dev.interp.field.Field;
import dev.interp.processor.model.PolyDeclaration;
import dev.interp.support.Layout;
import java.util.List;

/**
 * Arithmetic on single longs. Its one costly step is to reduce a sum of products, which also
 * multiplies the sum by a fixed {@link #scale}. The compiler tracks that factor and cancels it in
 * the constants, so nothing is converted at run time.
 */
public sealed interface WordArithmetic extends Arithmetic
    permits NarrowPrime, WidePrime, FullPrime, CarryLess {
  /** More powers of x than this spill from the registers and gain nothing. */
  int LONGEST_BLOCK = 16;

  /** Up to here {@code interpolate} without a loop still fits a screen. */
  int STRAIGHT_NODES = 8;

  /**
   * Returns how many products may share a reduction, at least two. Operands are at most p/2 in
   * size. One of size p counts its product twice, but two such doublings in a sum are free.
   */
  int terms();

  /** Returns the factor that a reduction brings in. */
  long scale(Field<Long> field);

  /** Returns the most coefficients for which code without a loop is faster. */
  int straightCoefficients();

  /** Returns the number of arguments from which the runtime evaluates a batch faster. */
  int runtimeBatch(int degree);

  @Override
  default <E> Evaluation<E> evaluation(PolyDeclaration<E> poly) {
    List<E> coefficients = poly.polynomial().coefficients();
    // The powers cost a reduction each, and so does each block.
    int balanced = (int) Math.sqrt(Math.max(0, poly.degree()));
    return new Evaluation<>(
        coefficients.size() <= straightCoefficients()
            ? Evaluation.Scheme.STRAIGHT_LINE
            : Evaluation.Scheme.BLOCKS,
        coefficients,
        Math.max(1, Math.min(balanced, Math.min(terms(), LONGEST_BLOCK))),
        runtimeBatch(poly.degree()));
  }

  @Override
  default NodePlan.Scheme interpolation(Layout layout, int size) {
    if (size <= STRAIGHT_NODES) {
      return NodePlan.Scheme.STRAIGHT_LINE;
    }
    boolean symmetric =
        layout == Layout.PROGRESSION || (layout != Layout.ARBITRARY && size % 2 == 0);
    return symmetric ? NodePlan.Scheme.MIRROR : NodePlan.Scheme.FRACTIONS;
  }
}
