package dev.interp.internal.ntt;

import dev.interp.internal.word.Modulus;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the transforms of one computation share: the modulus, its roots of unity, and spare
 * matrices, which are still in the cache where new ones would not be. Threads may share it.
 */
final class Workspace {
  final Modulus modulus;
  private final int coefficientBits;
  private final List<double[][]> spare = new ArrayList<>();
  private @Nullable NttPrime own;

  Workspace(Modulus modulus) {
    this(modulus, Long.SIZE - Long.numberOfLeadingZeros(modulus.value()));
  }

  /** A workspace for factors whose coefficients have at most {@code coefficientBits} bits. */
  Workspace(Modulus modulus, int coefficientBits) {
    this.modulus = modulus;
    this.coefficientBits = coefficientBits;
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

  /** Returns a matrix with arbitrary content. */
  synchronized double[][] take(int rows, int columns) {
    for (int i = spare.size() - 1; i >= 0; i--) {
      double[][] matrix = spare.get(i);
      if (matrix.length == rows && matrix[0].length == columns) {
        return spare.remove(i);
      }
    }
    double[][] matrix = new double[rows][];
    for (int r = 0; r < rows; r++) {
      matrix[r] = new double[columns];
    }
    return matrix;
  }

  /** Takes back a matrix that its holder will not touch again. */
  synchronized void release(double[][] matrix) {
    spare.add(matrix);
  }
}
