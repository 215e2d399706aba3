package dev.interp.processor.plan.arithmetic;

import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;

/** A way to compute in a field, which knows the schemes that suit it. */
public sealed interface Arithmetic
    permits WordArithmetic, BigIntegers, LimbArithmetic, LargeCarryLess, RationalArithmetic {
  /** Returns what it is and why it was chosen. */
  String reason();

  /** Returns how to evaluate a known polynomial. */
  <E> Evaluation<E> evaluation(PolyDeclaration<E> poly);

  /** Returns how to evaluate from values that arrive at run time. */
  NodePlan.Scheme interpolation(Spacing spacing, int size, boolean standalone);

  /** Returns how many products of reduced factors are worth one reduction; at least two. */
  default int terms() {
    return 8;
  }

  /** Returns the most entries of a matrix that is worth writing out as literals. */
  default int straightEntries() {
    return 0;
  }

  /** Returns the most entries of a table of the weights of subsets. */
  default int subsetEntries() {
    return 0;
  }

  /** Returns whether a loop in the class beats the runtime at {@code interpolateAll}. */
  default boolean ownColumns(int size) {
    return false;
  }

  /**
   * Returns the most entries of a matrix by which the class itself extends.
   *
   * @param cosets whether both the nodes and the targets suit a transform
   */
  default int matrixEntries(boolean cosets) {
    return 0;
  }
}
