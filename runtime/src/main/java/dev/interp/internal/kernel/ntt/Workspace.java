package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.kernel.word.Modulus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the transforms of one computation share: the modulus and the primes that stand in for it.
 * Threads may share it.
 */
final class Workspace {
  /** Half of a smaller transform is done before another thread has woken up. */
  private static final int PARALLEL_SIZE = 1 << 17;

  final Modulus modulus;
  final Execution execution;

  /** The largest magnitude of a coefficient as {@link Convolution} loads it. */
  private final double largest;

  private final Map<List<NttPrime>, Recombination> recombinations = new HashMap<>();

  Workspace(Modulus modulus, Execution execution) {
    this.modulus = modulus;
    this.execution = execution;
    long p = modulus.value();
    largest = Doubles.supports(p) ? (double) p / 2 + 1 : p > 0 ? (double) p : 0x1p63;
  }

  /** Returns how to run the parts of one transform of {@code size} entries. */
  Execution within(int size) {
    return size < PARALLEL_SIZE ? Execution.SEQUENTIAL : execution;
  }

  /** Chooses primes for transforms of {@code length}, and sums of so many products. */
  synchronized Recombination recombination(int length, int products) {
    List<NttPrime> primes = new ArrayList<>();
    if (NttPrime.suits(modulus.value(), length)) {
      primes.add(NttPrime.of(modulus));
    } else {
      double needed = largest * largest * products / Recombination.SHARE;
      // As few primes as can serve, and then the fastest run of so many that does.
      int count = 1;
      while (product(NttPrime.SPARSE.size(), count) <= needed) {
        count++;
      }
      int first = 0;
      while (product(first, count) <= needed) {
        first++;
      }
      for (int i = 0; i < count; i++) {
        primes.add(NttPrime.bySpeed(first + i));
      }
    }
    return recombinations.computeIfAbsent(primes, key -> new Recombination(key, modulus));
  }

  private static double product(int first, int count) {
    double product = 1;
    for (int i = 0; i < count; i++) {
      product *= NttPrime.bySpeed(first + i).value;
    }
    return product;
  }
}
