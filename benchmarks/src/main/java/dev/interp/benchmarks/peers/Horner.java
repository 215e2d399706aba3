package dev.interp.benchmarks.peers;

import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.GOLDILOCKS;
import static dev.interp.benchmarks.Inputs.MERSENNE;
import static dev.interp.benchmarks.Inputs.NTT;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Task;
import java.util.Arrays;

/**
 * Horner's rule as an expert writes it by hand: a constant modulus, its special form where it has
 * one, and a trusted argument.
 */
public final class Horner {
  private Horner() {}

  /** Returns sum * x + c, perhaps plus p. A JVM uses one step only, so it is inlined. */
  private interface Step {
    long apply(long sum, long x, long c);
  }

  /** One argument at a time. */
  public static Task each(long p, int points) {
    long[] f = Inputs.values(p, points);
    Step step = step(p);
    return Task.each(
        p,
        Inputs.CALLS,
        x -> {
          long sum = f[f.length - 1];
          for (int i = f.length - 2; i >= 0; i--) {
            sum = step.apply(sum, x, f[i]);
          }
          return canonical(sum, p);
        });
  }

  /** The arguments innermost, so that no step waits for the one before. */
  public static Task all(long p, int points, int arguments) {
    long[] f = Inputs.values(p, points);
    long[] xs = Inputs.arguments(p, arguments);
    long[] out = new long[arguments];
    Step step = step(p);
    return () -> {
      Arrays.fill(out, f[f.length - 1]);
      for (int i = f.length - 2; i >= 0; i--) {
        advance(step, out, xs, f[i]);
      }
      for (int j = 0; j < out.length; j++) {
        out[j] = canonical(out[j], p);
      }
      return out;
    };
  }

  private static void advance(Step step, long[] sums, long[] xs, long c) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] = step.apply(sums[j], xs[j], c);
    }
  }

  private static long canonical(long sum, long p) {
    return sum + Long.MIN_VALUE < p + Long.MIN_VALUE ? sum : sum - p;
  }

  private static Step step(long p) {
    if (p == NTT) {
      return (sum, x, c) -> (sum * x + c) % NTT;
    } else if (p == BILLION) {
      return (sum, x, c) -> (sum * x + c) % BILLION;
    } else if (p == MERSENNE) {
      return Horner::mersenne;
    } else if (p == GOLDILOCKS) {
      return Residues.Goldilocks::multiplyAdd;
    }
    throw new IllegalArgumentException("there is no loop modulo " + Long.toUnsignedString(p));
  }

  private static long mersenne(long sum, long x, long c) {
    long low = sum * x;
    long folded = (low & MERSENNE) + (low >>> 61 | Math.multiplyHigh(sum, x) << 3) + c;
    return (folded & MERSENNE) + (folded >>> 61);
  }
}
