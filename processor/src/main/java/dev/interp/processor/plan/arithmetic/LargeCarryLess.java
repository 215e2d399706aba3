package dev.interp.processor.plan.arithmetic;

import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import java.math.BigInteger;

/** GF(2^k) for k above 62, which the runtime computes on arrays of longs. */
public record LargeCarryLess(BigInteger polynomial) implements Arithmetic {
  /** Returns k. */
  public int bits() {
    return polynomial.bitLength() - 1;
  }

  /** A single value comes from the runtime too, so a batch only saves calls. */
  @Override
  public <E> Evaluation<E> evaluation(PolyDeclaration<E> poly) {
    return new Evaluation<>(
        Evaluation.Scheme.HORNER, poly.polynomial().coefficients(), 1, false, 2);
  }

  @Override
  public NodePlan.Scheme interpolation(Spacing spacing, int size, boolean standalone) {
    return NodePlan.Scheme.RUNTIME;
  }

  @Override
  public String reason() {
    return "the runtime's carry-less products, since the polynomial does not fit a long";
  }
}
