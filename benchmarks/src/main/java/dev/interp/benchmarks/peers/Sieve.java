package dev.interp.benchmarks.peers;

import static dev.interp.benchmarks.Inputs.BILLION;

/** The usual contest template modulo 10^9+7 for consecutive nodes and sums of powers. */
public final class Sieve {
  private Sieve() {}

  /** Samples the sum at 0 to k + 1. */
  public static long powerSum(long n, int k) {
    long[] samples = powers(k + 1, k);
    for (int i = 1; i < samples.length; i++) {
      samples[i] = (samples[i] + samples[i - 1]) % BILLION;
    }
    return interpolate(samples, n);
  }

  /** From the values at 0, 1 and so on, returns that at n, which is below the modulus. */
  public static long interpolate(long[] samples, long n) {
    int last = samples.length - 1;
    long[] suffix = new long[last + 2];
    long[] inverseFactorials = new long[last + 1];
    long factorial = 1;
    for (int i = 1; i <= last; i++) {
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

  /** Returns i^k for i up to the last, by a linear sieve. */
  public static long[] powers(int last, int k) {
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
