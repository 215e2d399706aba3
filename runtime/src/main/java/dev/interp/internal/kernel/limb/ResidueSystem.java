package dev.interp.internal.kernel.limb;

import dev.interp.internal.kernel.ntt.Matrices;
import dev.interp.internal.kernel.ntt.NttPrime;
import dev.interp.internal.kernel.simd.DigitRows;
import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Rows;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A residue number system: word primes q_i with product M, and the conversions between elements and
 * their residues, by the explicit Chinese remainder theorem. Immutable.
 *
 * <p>An integer X from 0 to M/4 is the sum of y_i M/q_i less kM, where y_i is X / (M/q_i) modulo
 * q_i and k is the integer nearest to the sum of y_i / q_i. Only X modulo p is wanted, so M and the
 * M/q_i are elements.
 */
final class ResidueSystem {
  /** A sum of this many residues and a reduced one may still be reduced. */
  private static final int LAZY_RESIDUES = 7;

  /** The rows of so many elements stay in the first-level cache. */
  private static final int BLOCK = 128;

  final NttPrime[] primes;
  private final LimbModulus modulus;
  private final double[] values;

  /** For each prime, the residues of the limbs' places, and then of what centering took off. */
  private final double[][] places;

  /** The sum of multiples of each M/q_i, by the lower and the upper digit of y_i, and of -M. */
  private final Combination cofactors;

  /** The inverse of each M/q_i modulo q_i. */
  private final long[] weights;

  ResidueSystem(LimbModulus modulus, int size) {
    this.modulus = modulus;
    int n = modulus.count;
    primes = new NttPrime[size];
    values = new double[size];
    places = new double[size][n + 1];
    BigInteger[] elements = new BigInteger[2 * size + 1];
    double[] bounds = new double[elements.length];
    weights = new long[size];
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < size; i++) {
      primes[i] = NttPrime.auxiliary(i);
      values[i] = (double) primes[i].modulus().value();
      product = product.multiply(BigInteger.valueOf(primes[i].modulus().value()));
    }
    for (int i = 0; i < size; i++) {
      BigInteger q = BigInteger.valueOf(primes[i].modulus().value());
      BigInteger cofactor = product.divide(q);
      elements[2 * i] = cofactor;
      elements[2 * i + 1] = cofactor.shiftLeft(DigitRows.BITS);
      bounds[2 * i] = 1 << (DigitRows.BITS - 1);
      bounds[2 * i + 1] = 1 << DigitRows.BITS;
      weights[i] = primes[i].modulus().inverse(cofactor.mod(q).longValue());
      BigInteger place = BigInteger.ONE;
      BigInteger offset = BigInteger.ZERO;
      for (int k = 0; k < n; k++, place = place.shiftLeft(modulus.width).mod(q)) {
        places[i][k] = primes[i].centered(place.longValue());
        offset = offset.add(place.shiftLeft(modulus.width - 1));
      }
      places[i][n] = primes[i].centered(offset.mod(q).longValue());
    }
    elements[2 * size] = product.negate();
    bounds[2 * size] = size;
    cofactors = new Combination(modulus, elements, bounds);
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
  int toResidues(long[] elements, int count, double[][][] matrices, int columns) {
    int n = modulus.count;
    int rows = Math.max(1, (count + columns - 1) / columns);
    double[][] planes = Matrices.take(n + 1, BLOCK);
    double[] residues = planes[n];
    for (int first = 0; first < rows * columns; first += BLOCK) {
      int length = Math.min(BLOCK, rows * columns - first);
      int lanes = Rows.lanes(length);
      for (int k = 0; k < n; k++) {
        center(elements, first * n + k, Math.max(0, Math.min(length, count - first)), planes[k]);
      }
      for (int i = 0; i < primes.length; i++) {
        Arrays.fill(residues, places[i][n]);
        for (int k = 0; k < n; k++) {
          Rows.scaleAdd(planes[k], places[i][k], residues, values[i], residues, lanes);
          if (k % LAZY_RESIDUES == LAZY_RESIDUES - 1 || k == n - 1) {
            Rows.reduce(residues, values[i], residues, lanes);
          }
        }
        for (int c = 0, run = Math.min(columns, length); c < length; c += run) {
          int position = first + c;
          System.arraycopy(residues, c, matrices[i][position / columns], position % columns, run);
        }
      }
    }
    Matrices.release(planes);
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

  /**
   * Writes to an array of zeros the elements whose y_i, of magnitude up to 2^50, are at these
   * positions of the matrices.
   */
  void fromResidues(double[][][] matrices, int columns, int from, int to, long[] out) {
    double[][] digits = Matrices.take(cofactors.terms + Combination.SPARE_ROWS, BLOCK);
    double[] quotients = digits[2 * primes.length];
    for (int first = from; first < to; first += BLOCK) {
      int count = Math.min(BLOCK, to - first);
      for (int t = 2 * primes.length; t < cofactors.terms; t++) {
        Arrays.fill(digits[t], 0);
      }
      for (int i = 0; i < primes.length; i++) {
        read(matrices[i], columns, first, count, digits[2 * i + 1]);
        DigitRows.cut(digits[2 * i + 1], digits[2 * i], values[i], quotients, Rows.lanes(count));
      }
      DigitRows.round(quotients, Rows.lanes(count));
      cofactors.apply(digits, count, out, first - from);
    }
    Matrices.release(digits);
  }

  private static void read(double[][] matrix, int columns, int first, int count, double[] row) {
    for (int c = 0; c < count; ) {
      int column = (first + c) % columns;
      int run = Math.min(count - c, columns - column);
      System.arraycopy(matrix[(first + c) / columns], column, row, c, run);
      c += run;
    }
  }
}
