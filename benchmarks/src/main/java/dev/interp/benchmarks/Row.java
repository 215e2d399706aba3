package dev.interp.benchmarks;

/**
 * One comparison.
 *
 * @param calls the calls of the measured member in one run of a task
 * @param terms the coefficients or nodes that one call goes through, or 0 where that means nothing
 */
record Row(String work, Side ours, String peer, Side theirs, Goal goal, int calls, long terms) {
  Row(String work, Side ours, String peer, Side theirs, Goal goal) {
    this(work, ours, peer, theirs, goal, 1, 0);
  }

  /** What the ratio of the two times has to be. */
  sealed interface Goal {
    double ratio(double ours, double theirs);

    boolean isMet(double ratio);
  }

  /** The same results as the peer, at least {@code must} times as fast. */
  record Faster(double must, double aim) implements Goal {
    Faster(double must) {
      this(must, must);
    }

    @Override
    public double ratio(double ours, double theirs) {
      return theirs / ours;
    }

    @Override
    public boolean isMet(double ratio) {
      return ratio >= must;
    }
  }

  /** More work than the peer does, in at most {@code times} its time. */
  record Within(double times) implements Goal {
    @Override
    public double ratio(double ours, double theirs) {
      return ours / theirs;
    }

    @Override
    public boolean isMet(double ratio) {
      return ratio <= times;
    }
  }
}
