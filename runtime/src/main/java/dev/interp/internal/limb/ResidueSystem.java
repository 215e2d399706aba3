package dev.interp.internal.limb;

import dev.interp.internal.ntt.NttPrime;
import dev.interp.internal.simd.Doubles;
import dev.interp.internal.simd.Rows;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Word primes q_i with product M, and the way from elements to their residues and back. Immutable.
 *
 * <p>An integer X from 0 to M/4 is the sum of y_i M/q_i less kM, where y_i is X / (M/q_i) modulo
 * q_i and k is the integer nearest to the sum of y_i / q_i. Only X modulo p is wanted, so M and the
 * M/q_i are elements, and one reduction ends the sum.
 */
final class ResidueSystem {
  /** A sum of this many residues and a reduced one may still be reduced. */
  private static final int LAZY_RESIDUES = 7;

  final NttPrime[] primes;
  private final LimbModulus modulus;
  private final double[] values;
  private final double[] reciprocals;

  /** For each prime, the residues of the limbs' places, and then of what centering took off. */
  private final double[][] places;

  /** The table of each M/q_i, and then of -M. */
  private final long[] cofactors;

  /** The inverse of each M/q_i modulo q_i. */
  private final long[] weights;

  ResidueSystem(LimbModulus modulus, int size) {
    this.modulus = modulus;
    int n = modulus.count;
    primes = IntStream.range(0, size).mapToObj(NttPrime::auxiliary).toArray(NttPrime[]::new);
    values = Arrays.stream(primes).mapToDouble(q -> (double) q.modulus().value()).toArray();
    reciprocals = Arrays.stream(values).map(q -> 1 / q).toArray();
    places = new double[size][n + 1];
    BigInteger[] elements = new BigInteger[size + 1];
    weights = new long[size];
    BigInteger product = BigInteger.ONE;
    for (NttPrime prime : primes) {
      product = product.multiply(BigInteger.valueOf(prime.modulus().value()));
    }
    for (int i = 0; i < size; i++) {
      BigInteger q = BigInteger.valueOf(primes[i].modulus().value());
      BigInteger cofactor = product.divide(q);
      elements[i] = cofactor.mod(modulus.value());
      weights[i] = primes[i].modulus().inverse(cofactor.mod(q).longValue());
      BigInteger place = BigInteger.ONE;
      BigInteger offset = BigInteger.ZERO;
      for (int k = 0; k < n; k++, place = place.shiftLeft(modulus.width).mod(q)) {
        places[i][k] = primes[i].centered(place.longValue());
        offset = offset.add(place.shiftLeft(modulus.width - 1));
      }
      places[i][n] = primes[i].centered(offset.mod(q).longValue());
    }
    elements[size] = product.negate().mod(modulus.value());
    cofactors = modulus.table(elements);
  }

  /** Returns how many primes determine a sum of {@code terms} products of two elements. */
  static int size(LimbModulus modulus, int terms) {
    int bits = 2 * modulus.value().bitLength() + SmallGaps.bits(terms - 1) + 2;
    // Each of the first 1,400 primes has more than 48.9 bits.
    return (int) Math.ceil(bits / (Doubles.MODULUS_BITS - 0.1));
  }

  /** Returns the factor that makes y_i of what an inverse transform of this length leaves. */
  double weight(int i, int length) {
    NttPrime prime = primes[i];
    long inverse = Doubles.canonical(prime.inverseOfLength(length), prime.modulus().value());
    return prime.centered(prime.modulus().multiply(weights[i], inverse));
  }

  /**
   * Writes the residues of {@code count} elements, row by row, to a matrix for each prime. Returns
   * the number of rows, the last of which is filled up with zeros.
   */
  int split(long[] elements, int count, double[][][] matrices, int columns) {
    int n = modulus.count;
    int lanes = Rows.lanes(columns);
    int rows = Math.max(1, (count + columns - 1) / columns);
    double[][] planes = new double[n][Rows.capacity(columns)];
    for (int r = 0; r < rows; r++) {
      for (int k = 0; k < n; k++) {
        center(elements, r * columns * n + k, Math.min(columns, count - r * columns), planes[k]);
      }
      for (int i = 0; i < primes.length; i++) {
        double[] row = matrices[i][r];
        Arrays.fill(row, places[i][n]);
        for (int k = 0; k < n; k++) {
          Rows.scaleAdd(planes[k], places[i][k], row, values[i], row, lanes);
          if (k % LAZY_RESIDUES == LAZY_RESIDUES - 1 || k == n - 1) {
            Rows.reduce(row, values[i], row, lanes);
          }
        }
      }
    }
    return rows;
  }

  /** Copies one limb of each element, less 2^(w-1), which makes it a fit operand. */
  private void center(long[] elements, int first, int count, double[] plane) {
    int n = modulus.count;
    long half = 1L << (modulus.width - 1);
    for (int c = 0; c < count; c++) {
      plane[c] = Doubles.of(elements[first + c * n] - half);
    }
    Arrays.fill(plane, count, plane.length, (double) -half);
  }

  /** Writes the elements whose y_i, of size up to 2^50, are at these positions of the matrices. */
  void join(double[][][] matrices, int columns, int from, int to, long[] out) {
    int size = primes.length;
    long[] words = new long[columns * (size + 1)];
    double[] quotients = new double[columns];
    long[] sum = modulus.newSum();
    // The sum is below (size + 1) 2^50 p.
    int excess = size < 1 << (modulus.width - 46) ? 1 : 2;
    for (int r = from / columns; r * columns < to; r++) {
      int first = Math.max(0, from - r * columns);
      int end = Math.min(columns, to - r * columns);
      Arrays.fill(quotients, 0);
      for (int i = 0; i < size; i++) {
        gather(matrices[i][r], first, end, i, words, quotients);
      }
      for (int c = first; c < end; c++) {
        words[c * (size + 1) + size] = Doubles.nearest(quotients[c]);
        modulus.addMultiples(words, c * (size + 1), cofactors, size + 1, sum);
        modulus.reduce(sum, excess, out, (r * columns + c - from) * modulus.count);
      }
    }
  }

  private void gather(double[] row, int first, int end, int i, long[] words, double[] quotients) {
    int step = primes.length + 1;
    double reciprocal = reciprocals[i];
    for (int c = first; c < end; c++) {
      words[c * step + i] = Doubles.nearest(row[c]);
      quotients[c] += row[c] * reciprocal;
    }
  }
}
