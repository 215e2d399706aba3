package dev.interp.processor.plan.scheme;

import dev.interp.support.Layout;
import java.util.List;

/**
 * How {@code extend} finds the values at the targets.
 *
 * @param constants the matrix, row after row, for {@link Scheme#MATRIX}; the place of the first
 *     target in the nodes' progression for {@link Scheme#SHIFT}; otherwise empty
 */
public record TargetPlan<E>(List<E> targets, Layout layout, Scheme scheme, List<E> constants) {
  /** The ways to extend. */
  public enum Scheme {
    MATRIX("a precomputed matrix"),
    POINTWISE("interpolate at each target"),
    SHIFT("one convolution, since the targets go on in the nodes' steps"),
    COEFFICIENTS("through the coefficients, by an NTT on a coset of 2^k and else a product tree");

    private final String reason;

    Scheme(String reason) {
      this.reason = reason;
    }
  }

  public String reason() {
    return "extend: " + scheme.reason + "; no way costs less at this size";
  }
}
