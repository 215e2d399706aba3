package dev.interp.processor.plan;

/** The batch sizes from which the runtime's bulk evaluation beats a loop over {@code evaluate}. */
final class Batches {
  /** The runtime holds residues of up to this many bits in vector lanes. */
  private static final int LANE_BITS = 46;

  private static final int LANE_DEGREE = 6;
  private static final int LANE_BATCH = 64;
  private static final int TREE_SIZE = 4096;

  private Batches() {}

  static boolean hasLanes(long prime) {
    return prime >>> LANE_BITS == 0;
  }

  static int inLanes(int degree) {
    return degree < LANE_DEGREE ? Evaluation.NO_BATCH : LANE_BATCH;
  }

  static int byTree(int degree) {
    return degree < TREE_SIZE ? Evaluation.NO_BATCH : TREE_SIZE;
  }
}
