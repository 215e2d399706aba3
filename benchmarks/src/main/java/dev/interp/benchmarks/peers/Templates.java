package dev.interp.benchmarks.peers;

import static dev.interp.benchmarks.Inputs.NTT;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Task;
import dev.interp.field.Fp;
import dev.interp.method.Weights;

/** The loops that users write with {@code %} on a constant. */
public final class Templates {
  private Templates() {}

  public static Task prefixAndSuffix(long[] nodes) {
    int n = nodes.length;
    long[] weights = Weights.of(Fp.of(NTT), nodes);
    long[] values = Inputs.values(NTT, n);
    long[] suffix = new long[n + 1];
    return Task.each(
        NTT,
        Inputs.CALLS,
        x -> {
          suffix[n] = 1;
          for (int i = n - 1; i >= 0; i--) {
            suffix[i] = suffix[i + 1] * (x + NTT - nodes[i]) % NTT;
          }
          long prefix = 1;
          long sum = 0;
          for (int i = 0; i < n; i++) {
            sum += values[i] * weights[i] % NTT * (prefix * suffix[i + 1] % NTT) % NTT;
            prefix = prefix * (x + NTT - nodes[i]) % NTT;
          }
          return sum % NTT;
        });
  }

  /** The barycentric sum as one fraction, which needs no inversion and no array. */
  public static Task runningFraction(long[] nodes) {
    long[] weights = Weights.of(Fp.of(NTT), nodes);
    long[] values = Inputs.values(NTT, nodes.length);
    return Task.each(
        NTT,
        Inputs.CALLS,
        x -> {
          long numerator = 0;
          long denominator = 1;
          for (int i = 0; i < nodes.length; i++) {
            long gap = x + NTT - nodes[i];
            numerator = (numerator * gap + values[i] * weights[i] % NTT * denominator) % NTT;
            denominator = denominator * gap % NTT;
          }
          return numerator;
        });
  }
}
