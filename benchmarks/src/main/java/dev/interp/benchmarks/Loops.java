package dev.interp.benchmarks;

import dev.interp.benchmarks.Side.Task;
import java.util.function.LongUnaryOperator;

/** The loop that calls either side's function of one argument. */
final class Loops {
  /** The calls in one run, each with another argument, which dwarf the cost of the harness. */
  static final int CALLS = 256;

  private Loops() {}

  /** A JVM runs one side only, so the call is inlined as a direct one would be. */
  static Task each(long p, int count, LongUnaryOperator f) {
    long[] xs = Inputs.arguments(p, count);
    long[] out = new long[count];
    return () -> {
      for (int i = 0; i < xs.length; i++) {
        out[i] = f.applyAsLong(xs[i]);
      }
      return out;
    };
  }
}
