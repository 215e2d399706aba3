package dev.interp.processor.plan.arithmetic;

import dev.interp.processor.plan.scheme.Evaluation;

/** The batch sizes from which the runtime's bulk evaluation beats a loop over {@code evaluate}. */
final class Batches {
  /** The runtime holds a residue of up to this many bits in one lane, and a wider one in three. */
  private static final int LANE_BITS = 49;

  /** Below this degree, converting to lanes and back measured as costly as the whole evaluation. */
  private static final int LANE_DEGREE = 4;

  /** Setting up the lanes measured as costly as this many terms. */
  private static final int LANE_TERMS = 1024;

  private static final int LANE_BATCH = 32;

  /** At half as many arguments the wider lanes measured slower than the loop. */
  private static final int WIDE_LANE_BATCH = 128;

  private Batches() {}

  static boolean fitsOneLane(long prime) {
    return prime >>> LANE_BITS == 0;
  }

  static int inLanes(int degree) {
    return degree < LANE_DEGREE ? Evaluation.NO_BATCH : Math.max(LANE_BATCH, LANE_TERMS / degree);
  }

  /** Takes the degree at which the wider lanes draw level with the loop. */
  static int inWideLanes(int degree, int level) {
    return degree < level ? Evaluation.NO_BATCH : WIDE_LANE_BATCH;
  }

  /** Takes the size of a square problem at which a product tree draws level with the loop. */
  static int byTree(int degree, int level) {
    return degree < level ? Evaluation.NO_BATCH : level;
  }
}
