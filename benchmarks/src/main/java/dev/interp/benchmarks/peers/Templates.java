package dev.interp.benchmarks.peers;

import static dev.interp.benchmarks.Inputs.BILLION;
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

  /** Samples the sum at 0 to k + 1 with a linear sieve, and applies factorials. */
  public static long powerSum(long n, int k) {
    int last = k + 1;
    long[] samples = powers(last, k);
    long[] suffix = new long[last + 2];
    long[] inverseFactorials = new long[last + 1];
    long factorial = 1;
    for (int i = 1; i <= last; i++) {
      samples[i] = (samples[i] + samples[i - 1]) % BILLION;
      factorial = factorial * i % BILLION;
    }
    inverseFactorials[last] = power(factorial, BILLION - 2);
    suffix[last + 1] = 1;
    for (int i = last; i > 0; i--) {
      inverseFactorials[i - 1] = inverseFactorials[i] * i % BILLION;
      suffix[i] = suffix[i + 1] * (n + BILLION - i) % BILLION;
    }
    long prefix = 1;
    long sum = 0;
    for (int i = 0; i <= last; i++) {
      long weight = inverseFactorials[i] * inverseFactorials[last - i] % BILLION;
      long term = samples[i] * weight % BILLION * (prefix * suffix[i + 1] % BILLION) % BILLION;
      sum += (last - i) % 2 == 0 ? term : BILLION - term;
      prefix = prefix * (n + BILLION - i) % BILLION;
    }
    return sum % BILLION;
  }

  private static long[] powers(int last, int k) {
    long[] powers = new long[last + 1];
    int[] primes = new int[last / 2 + 1];
    int count = 0;
    powers[1] = 1;
    for (int i = 2; i <= last; i++) {
      if (powers[i] == 0) {
        primes[count++] = i;
        powers[i] = power(i, k);
      }
      for (int j = 0; j < count && (long) i * primes[j] <= last; j++) {
        powers[i * primes[j]] = powers[i] * powers[primes[j]] % BILLION;
        if (i % primes[j] == 0) {
          break;
        }
      }
    }
    return powers;
  }

  private static long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : result * square % BILLION;
      square = square * square % BILLION;
    }
    return result;
  }
}
