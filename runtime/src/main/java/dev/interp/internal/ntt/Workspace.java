package dev.interp.internal.ntt;

import dev.interp.internal.word.Execution;
import dev.interp.internal.word.Modulus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the transforms of one computation share: the modulus and its roots. Threads may share it.
 */
final class Workspace {
  /** Half of a smaller transform is done before another thread has woken up. */
  private static final int PARALLEL_SIZE = 1 << 17;

  final Modulus modulus;
  private final Execution execution;
  private final int coefficientBits;
  private @Nullable NttPrime own;

  Workspace(Modulus modulus, Execution execution) {
    this(modulus, Long.SIZE - Long.numberOfLeadingZeros(modulus.value()), execution);
  }

  /** A workspace for factors whose coefficients have at most {@code coefficientBits} bits. */
  Workspace(Modulus modulus, int coefficientBits, Execution execution) {
    this.modulus = modulus;
    this.coefficientBits = coefficientBits;
    this.execution = execution;
  }

  /** Returns how to run the parts of one transform of {@code size} entries. */
  Execution within(int size) {
    return size < PARALLEL_SIZE ? Execution.SEQUENTIAL : execution;
  }

  /** Returns the primes that determine a sum of {@code length} products of two coefficients. */
  synchronized List<NttPrime> primes(int length) {
    if (!NttPrime.suits(modulus.value(), length)) {
      return NttPrime.auxiliary(2 * coefficientBits + Integer.numberOfTrailingZeros(length));
    }
    if (own == null) {
      own = new NttPrime(modulus);
    }
    return List.of(own);
  }
}
