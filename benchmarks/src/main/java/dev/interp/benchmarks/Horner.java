package dev.interp.benchmarks;

import static dev.interp.benchmarks.Inputs.BABY_BEAR;
import static dev.interp.benchmarks.Inputs.GOLDILOCKS;
import static dev.interp.benchmarks.Inputs.MERSENNE;
import static dev.interp.benchmarks.Inputs.NTT;

import dev.interp.benchmarks.Side.Task;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongUnaryOperator;

/**
 * Horner's rule as an expert writes it by hand: a constant modulus, its special form where it has
 * one, and a trusted argument.
 */
final class Horner {
  /** 2^64 modulo Goldilocks. */
  private static final long WRAP = 0xFFFF_FFFFL;

  private Horner() {}

  static Task task(long p, int points) {
    long[] f = Inputs.values(p, points);
    Map<Long, LongUnaryOperator> loops =
        Map.of(
            NTT, x -> ntt(f, x),
            BABY_BEAR, x -> babyBear(f, x),
            MERSENNE, x -> mersenne(f, x),
            GOLDILOCKS, x -> goldilocks(f, x));
    return Loops.each(p, Loops.CALLS, Objects.requireNonNull(loops.get(p)));
  }

  private static long ntt(long[] f, long x) {
    long sum = f[f.length - 1];
    for (int i = f.length - 2; i >= 0; i--) {
      sum = (sum * x + f[i]) % NTT;
    }
    return sum;
  }

  private static long babyBear(long[] f, long x) {
    long sum = f[f.length - 1];
    for (int i = f.length - 2; i >= 0; i--) {
      sum = (sum * x + f[i]) % BABY_BEAR;
    }
    return sum;
  }

  private static long mersenne(long[] f, long x) {
    long sum = f[f.length - 1];
    for (int i = f.length - 2; i >= 0; i--) {
      long low = sum * x;
      sum = (low & MERSENNE) + (low >>> 61 | Math.multiplyHigh(sum, x) << 3) + f[i];
      sum = (sum & MERSENNE) + (sum >>> 61);
    }
    return sum >= MERSENNE ? sum - MERSENNE : sum;
  }

  /** Uses 2^64 = 2^32 - 1 and 2^96 = -1, and keeps any 64-bit representative until the end. */
  private static long goldilocks(long[] f, long x) {
    long sum = f[f.length - 1];
    for (int i = f.length - 2; i >= 0; i--) {
      long product = sum * x;
      long low = product + f[i];
      long high = Math.multiplyHigh(sum, x) + ((sum >> 63) & x) + ((x >> 63) & sum);
      high -= carry(product, f[i], low);
      long folded = low - (high >>> 32);
      folded -= ((~low & folded) >> 63) & WRAP;
      long middle = (high & WRAP) * WRAP;
      sum = folded + middle;
      sum += carry(folded, middle, sum) & WRAP;
    }
    return Long.compareUnsigned(sum, GOLDILOCKS) < 0 ? sum : sum - GOLDILOCKS;
  }

  private static long carry(long a, long b, long sum) {
    return ((a & b) | ((a | b) & ~sum)) >> 63;
  }
}
