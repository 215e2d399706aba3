package dev.interp.benchmarks.matrix;

/** Stops a quadratic loop that has lost already; some would run for minutes. */
final class Deadline {
  /** Reading the clock is not free, so only loops this long do it. */
  private static final int LONG_LOOP = 256;

  private static long end = Long.MAX_VALUE;

  private Deadline() {}

  /** Thrown by {@link #check}. */
  static final class Passed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  static void in(long nanos) {
    end = System.nanoTime() + nanos;
  }

  static void none() {
    end = Long.MAX_VALUE;
  }

  static void check(int length) {
    if (length >= LONG_LOOP && System.nanoTime() > end) {
      throw new Passed();
    }
  }
}
