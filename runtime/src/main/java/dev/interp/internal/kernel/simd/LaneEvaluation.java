package dev.interp.internal.kernel.simd;

import dev.interp.internal.kernel.word.Modulus;

/** Evaluates one polynomial modulo any word prime at many points, one point to a vector lane. */
public abstract sealed class LaneEvaluation permits NarrowLanes, WideLanes {
  /**
   * With its 16-byte header a row fills whole cache lines, so rows allocated in turn are aligned
   * alike. Rows of 256 measured 1.9 times slower.
   */
  private static final int WIDTH = 254;

  LaneEvaluation() {}

  /** Sets {@code out[i] = f(xs[i])} for i from {@code from} up to {@code to}. */
  public static void evaluate(Modulus modulus, long[] f, long[] xs, long[] out, int from, int to) {
    // Strips of equal length leave few lanes idle in the last one.
    int strips = Math.max(1, (to - from + WIDTH - 1) / WIDTH);
    int width = Rows.capacity((to - from + strips - 1) / strips);
    LaneEvaluation lanes =
        Doubles.supports(modulus.value())
            ? new NarrowLanes(modulus, f, width)
            : new WideLanes(modulus, f, width);
    for (int start = from; start < to; start += Math.min(width, to - start)) {
      lanes.evaluateStrip(xs, out, start, Math.min(width, to - start));
    }
  }

  /** Evaluates at {@code count} points from {@code start} on, no more than a row holds. */
  abstract void evaluateStrip(long[] xs, long[] out, int start, int count);
}
