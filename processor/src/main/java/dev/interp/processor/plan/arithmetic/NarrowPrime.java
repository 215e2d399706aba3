package dev.interp.processor.plan.arithmetic;

import dev.interp.processor.model.PolyDeclaration;
import dev.interp.processor.plan.scheme.Evaluation;
import dev.interp.processor.plan.scheme.NodePlan;
import dev.interp.processor.plan.scheme.Spacing;

/** An odd prime below 2^31, where a sum of products fits a long. */
public record NarrowPrime(long prime) implements WordArithmetic {
  /**
   * Triples measured a quarter faster than plain fractions and a sixth faster than mirrored pairs.
   * That is worth four more table entries a node up to here.
   */
  private static final int TABULATED_NODES = 4096;

  /** From here on, lanes measured faster than triples. */
  private static final int LANE_NODES = 48;

  /** Crossing the terms of shorter blocks measured no gain. */
  private static final int SHORTEST_CROSSED_BLOCK = 7;

  /** Longer blocks measured no faster, since their powers spill from the registers. */
  private static final int LONGEST_CROSSED_BLOCK = 9;

  /** Returns whether an odd, unsigned prime is small enough. */
  public static boolean fits(long prime) {
    return prime >>> 31 == 0;
  }

  @Override
  public int terms() {
    long half = (prime + 1) / 2;
    return (int) Math.min(1 << 10, Long.MAX_VALUE / (half * half) - 2);
  }

  /** Crossed terms come in twos, so a block is odd. They measured a sixth faster. */
  @Override
  public <E> Evaluation<E> evaluation(PolyDeclaration<E> poly) {
    Evaluation<E> plain = WordArithmetic.super.evaluation(poly);
    if (!plain.paired() || plain.block() < SHORTEST_CROSSED_BLOCK) {
      return plain;
    }
    int block = Math.min((plain.block() - 1) | 1, LONGEST_CROSSED_BLOCK);
    return new Evaluation<>(
        Evaluation.Scheme.CROSSED_BLOCKS, plain.coefficients(), block, true, plain.runtimeBatch());
  }

  @Override
  public NodePlan.Scheme interpolation(Spacing spacing, int size, boolean standalone) {
    if (size <= STRAIGHT_NODES || size > TABULATED_NODES) {
      return WordArithmetic.super.interpolation(spacing, size, standalone);
    }
    return standalone || size < LANE_NODES ? NodePlan.Scheme.TRIPLES : NodePlan.Scheme.LANES;
  }

  @Override
  public int straightCoefficients() {
    return 32;
  }

  @Override
  public int runtimeBatch(int degree) {
    return Batches.inLanes(degree);
  }

  @Override
  public String reason() {
    return "lazy Montgomery reduction in one word, since the modulus is below 2^31";
  }
}
