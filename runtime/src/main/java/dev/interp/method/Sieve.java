package dev.interp.method;

import dev.interp.field.Field;
import dev.interp.internal.kernel.word.Modulus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The k-th powers of 0 to a limit by a linear sieve. Only the primes, one number in ln(limit), are
 * raised by squaring; any other power is the product of two earlier ones.
 */
final class Sieve {
  /** Primes raised side by side: enough to hide each multiplication's latency, and in cache. */
  private static final int BATCH = 256;

  private final int limit;
  private final int[] oddPrimes;

  /** Entry i is the least prime factor of 2i + 1 if that is composite, and otherwise 0. */
  private final int[] leastFactors;

  Sieve(int limit) {
    this.limit = limit;
    leastFactors = new int[limit / 2 + 1];
    int[] primes = new int[BATCH];
    int count = 0;
    for (int i = 1; i <= (limit - 1) / 2; i++) {
      int odd = 2 * i + 1;
      int least = leastFactors[i] == 0 ? odd : leastFactors[i];
      if (least == odd) {
        primes = count == primes.length ? Arrays.copyOf(primes, 2 * count) : primes;
        primes[count++] = odd;
      }
      for (int j = 0; j < count && (long) primes[j] * odd <= limit && primes[j] <= least; j++) {
        leastFactors[primes[j] * odd / 2] = primes[j];
      }
    }
    oddPrimes = Arrays.copyOf(primes, count);
  }

  /** Returns i^k for each i up to the limit, where k > 0. */
  <E> List<E> powers(Field<E> field, int k) {
    List<E> powers = new ArrayList<>(limit + 1);
    for (int i = 0; i <= limit; i++) {
      int factor = i % 2 == 0 ? 2 : leastFactors[i / 2];
      powers.add(
          i <= 2 || factor == 0
              ? field.power(field.fromInteger(i), k)
              : field.multiply(powers.get(factor), powers.get(i / factor)));
    }
    return powers;
  }

  /** Returns i^k for each i up to the limit, where k > 0 and the limit is below the modulus. */
  long[] powers(Modulus modulus, int k) {
    long[] powers = new long[limit + 1];
    for (int start = 0; start < oddPrimes.length; start += BATCH) {
      int[] primes =
          Arrays.copyOfRange(oddPrimes, start, Math.min(oddPrimes.length, start + BATCH));
      long[] raised = raise(modulus, primes, k);
      for (int j = 0; j < primes.length; j++) {
        powers[primes[j]] = raised[j];
      }
    }
    long twoToK = modulus.power(modulus.reduce(2), k);
    for (int i = 1; i <= limit; i++) {
      int factor = leastFactors[i >> 1];
      if ((i & 1) == 0) {
        powers[i] = modulus.multiply(twoToK, powers[i >> 1]);
      } else if (factor != 0) {
        powers[i] = modulus.multiply(powers[factor], powers[i / factor]);
      } else if (i == 1) {
        powers[i] = 1;
      }
    }
    return powers;
  }

  private static long[] raise(Modulus modulus, int[] bases, int k) {
    long[] result = new long[bases.length];
    for (int j = 0; j < bases.length; j++) {
      result[j] = bases[j];
    }
    for (int bit = Integer.highestOneBit(k) >> 1; bit != 0; bit >>= 1) {
      for (int j = 0; j < result.length; j++) {
        result[j] = modulus.multiply(result[j], result[j]);
      }
      if ((k & bit) != 0) {
        for (int j = 0; j < result.length; j++) {
          result[j] = modulus.multiply(result[j], bases[j]);
        }
      }
    }
    return result;
  }
}
