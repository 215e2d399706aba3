package dev.interp.processor.plan.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How the members that only a basis has compute.
 *
 * @param targets present if there are any
 * @param subsets present unless the runtime recovers
 */
public record BasisPlan<E>(
    Optional<TablePlan<E>> targets,
    Spacing targetSpacing,
    Scheme extend,
    Scheme coefficients,
    Scheme quotient,
    Scheme correct,
    Optional<SubsetPlan<E>> subsets) {
  /** The ways to map the values at the nodes to as many or more results. */
  public enum Scheme {
    STRAIGHT_LINE("straight-line code with the matrix as literals, since it is tiny"),
    MATRIX("a matrix in the class, since it is small"),
    HALVES("two matrices of half the size, since nodes and targets lie in opposite pairs"),
    LOOPS("the textbook's loops, in the class"),
    RUNTIME("the runtime, which weighs matrices, transforms and trees by its costs when called");

    private final String reason;

    Scheme(String reason) {
      this.reason = reason;
    }
  }

  /** Returns each choice with its reason. */
  public List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    targets.ifPresent(table -> reasons.add("extend: " + extend.reason));
    reasons.add("coefficients: " + coefficients.reason);
    reasons.add("quotient: " + quotient.reason);
    reasons.add("recover: " + subsets.map(SubsetPlan::reason).orElse(Scheme.RUNTIME.reason));
    reasons.add("correct: " + correct.reason);
    return reasons;
  }
}
