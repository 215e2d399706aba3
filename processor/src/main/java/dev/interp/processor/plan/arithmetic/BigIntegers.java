package dev.interp.processor.plan.arithmetic;

import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;
import java.math.BigInteger;

/** A prime above 2^64 in a standalone class. */
public record BigIntegers(BigInteger prime) implements Arithmetic {
  /** A division costs more than a product, so a few products share one. This is an estimate. */
  private static final int BLOCK = 4;

  @Override
  public <E> Evaluation<E> evaluation(PolyDeclaration<E> poly) {
    int block = Math.max(1, Math.min(BLOCK, (int) Math.sqrt(Math.max(0, poly.degree()))));
    return new Evaluation<>(
        Evaluation.Scheme.BLOCKS,
        poly.polynomial().coefficients(),
        block,
        false,
        Evaluation.NO_BATCH);
  }

  @Override
  public NodePlan.Scheme interpolation(Spacing spacing, int size, boolean standalone) {
    return NodePlan.Scheme.FRACTIONS;
  }

  @Override
  public int matrixEntries(boolean cosets) {
    return 1 << 12;
  }

  /** Each entry is an object, and takes a division to make. */
  @Override
  public int subsetEntries() {
    return 1 << 9;
  }

  @Override
  public String reason() {
    return "the JDK's BigInteger, since the class is standalone";
  }
}
