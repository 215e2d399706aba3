package dev.interp.processor.plan.arithmetic;

import dev.interp.processor.plan.scheme.Evaluation;

/** The batch sizes from which the runtime's bulk evaluation beats a loop over {@code evaluate}. */
final class Batches {
  /** The runtime holds residues of up to this many bits in vector lanes. */
  private static final int LANE_BITS = 46;

  /** Below this degree, converting to lanes and back measured as costly as the whole evaluation. */
  private static final int LANE_DEGREE = 4;

  /** Setting up the lanes measured as costly as this many terms. */
  private static final int LANE_TERMS = 1024;

  private static final int LANE_BATCH = 32;

  private Batches() {}

  static boolean hasLanes(long prime) {
    return prime >>> LANE_BITS == 0;
  }

  static int inLanes(int degree) {
    return degree < LANE_DEGREE ? Evaluation.NO_BATCH : Math.max(LANE_BATCH, LANE_TERMS / degree);
  }

  /** Takes the size of a square problem at which a product tree draws level with the loop. */
  static int byTree(int degree, int level) {
    return degree < level ? Evaluation.NO_BATCH : level;
  }
}
