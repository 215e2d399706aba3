package dev.interp.internal.ntt;

import dev.interp.internal.simd.Doubles;
import dev.interp.internal.simd.Rows;
import dev.interp.internal.word.Execution;
import java.util.Arrays;
import java.util.List;

/**
 * Products modulo x^length - 1 of {@code count} pairs of polynomials at once, modulo any prime
 * below 2^64. Where that prime cannot carry the transform, the product is taken over the integers,
 * modulo enough auxiliary primes to determine it.
 */
final class Convolution {
  /** The rows in a parallel range. */
  private static final int STRIP = 64;

  private final Workspace workspace;
  private final Execution execution;
  private final Transform[] transforms;
  private final Recombination recombination;
  private final int count;
  private final int rows;
  private final int columns;

  /** The values of a batch: one matrix for each prime. */
  static final class Spectrum {
    private final double[][][] matrices;

    private Spectrum(int primes) {
      matrices = new double[primes][][];
    }
  }

  /** Both are powers of two, with {@code length * count} at least {@link Transform#MIN_SIZE}. */
  Convolution(Workspace workspace, int length, int count) {
    this.workspace = workspace;
    this.count = count;
    execution = workspace.within(length * count);
    List<NttPrime> primes = workspace.primes(length);
    transforms = new Transform[primes.size()];
    for (int i = 0; i < transforms.length; i++) {
      transforms[i] = new Transform(primes.get(i), length, count, execution);
    }
    rows = transforms[0].rows;
    columns = transforms[0].columns;
    recombination = new Recombination(primes, workspace.modulus, length);
  }

  /** Returns a convolution of one pair, of the least length that is at least {@code minimum}. */
  static Convolution ofAtLeast(Workspace workspace, int minimum) {
    return new Convolution(workspace, lengthFor(minimum), 1);
  }

  static int lengthFor(int minimum) {
    return Math.max(Transform.MIN_SIZE, Integer.highestOneBit(2 * minimum - 1));
  }

  /** Transforms a batch of canonical coefficients. */
  Spectrum transform(long[] data, Slice slice) {
    return forward(data, slice, false);
  }

  /** Transforms a batch for use as the second factor; {@code monic} adds x^slice.length. */
  Spectrum factor(long[] data, Slice slice, boolean monic) {
    Spectrum spectrum = forward(data, slice, monic);
    forEachRow(spectrum, (i, r, p) -> Rows.reduce(spectrum.matrices[i][r], p));
    return spectrum;
  }

  private Spectrum forward(long[] data, Slice slice, boolean monic) {
    Spectrum spectrum = new Spectrum(transforms.length);
    for (int i = 0; i < transforms.length; i++) {
      double[][] matrix = Matrices.take(rows, columns);
      NttPrime prime = transforms[i].prime;
      execution.forRanges(rows, STRIP, (from, to) -> load(data, slice, prime, matrix, from, to));
      if (monic) {
        for (int at = slice.length() * count, end = at + count; at < end; at += columns) {
          int column = at % columns;
          Arrays.fill(matrix[at / columns], column, column + Math.min(count, columns), 1);
        }
      }
      spectrum.matrices[i] = transforms[i].forward(matrix);
    }
    return spectrum;
  }

  private void load(long[] data, Slice slice, NttPrime prime, double[][] matrix, int from, int to) {
    boolean fits = Doubles.supports(workspace.modulus.value());
    int positions = slice.length() * count;
    for (int r = from; r < to; r++) {
      int filled = Math.max(0, Math.min(columns, positions - r * columns));
      if (fits) {
        loadRow(data, slice, r * columns, filled, matrix[r]);
      } else {
        loadWideRow(data, slice, r * columns, filled, matrix[r], prime);
      }
      Arrays.fill(matrix[r], filled, columns, 0);
    }
  }

  private void loadRow(long[] data, Slice slice, int first, int filled, double[] row) {
    for (int c = 0; c < filled; c++) {
      row[c] = (double) data[index(slice, first + c)];
    }
  }

  private void loadWideRow(
      long[] data, Slice slice, int first, int filled, double[] row, NttPrime prime) {
    long q = prime.modulus.value();
    for (int c = 0; c < filled; c++) {
      long value = data[index(slice, first + c)];
      // q is within 2^-8 of 2^46, so each step shortens the unsigned value by eight bits.
      value -= (value >>> Doubles.MODULUS_BITS) * q;
      value -= (value >>> Doubles.MODULUS_BITS) * q;
      value -= (value >>> Doubles.MODULUS_BITS) * q;
      row[c] = (double) value;
    }
  }

  private int index(Slice slice, int position) {
    int coefficient = position >> Integer.numberOfTrailingZeros(count);
    return slice.offset() + coefficient * slice.stride() + (position & (count - 1));
  }

  /** Returns the product in new matrices. */
  Spectrum product(Spectrum a, Spectrum factor) {
    Spectrum product = new Spectrum(transforms.length);
    for (int i = 0; i < transforms.length; i++) {
      product.matrices[i] = Matrices.take(a.matrices[i].length, a.matrices[i][0].length);
    }
    multiply(a, factor, product);
    return product;
  }

  /** Multiplies {@code a} in place and returns it. */
  Spectrum multiply(Spectrum a, Spectrum factor) {
    multiply(a, factor, a);
    return a;
  }

  private void multiply(Spectrum a, Spectrum factor, Spectrum out) {
    forEachRow(
        a,
        (i, r, p) -> Rows.multiply(a.matrices[i][r], factor.matrices[i][r], p, out.matrices[i][r]));
  }

  /** Adds {@code a * factor} to {@code sum}, a product, and consumes {@code a}. */
  void multiplyAdd(Spectrum a, Spectrum factor, Spectrum sum) {
    forEachRow(
        a,
        (i, r, p) ->
            Rows.multiplyAdd(a.matrices[i][r], factor.matrices[i][r], p, sum.matrices[i][r]));
    release(a);
  }

  /** Work on one row of the matrix of one prime. */
  private interface RowTask {
    void run(int matrix, int row, double prime);
  }

  private void forEachRow(Spectrum shape, RowTask task) {
    execution.forRanges(
        shape.matrices[0].length,
        STRIP,
        (from, to) -> {
          for (int i = 0; i < transforms.length; i++) {
            for (int r = from; r < to; r++) {
              task.run(i, r, transforms[i].prime.value);
            }
          }
        });
  }

  /** Consumes a product and writes its coefficients from x^{@code from} on into the slice. */
  void restore(Spectrum product, int from, long[] data, Slice slice) {
    for (int i = 0; i < transforms.length; i++) {
      product.matrices[i] = transforms[i].inverse(product.matrices[i]);
    }
    execution.forRanges(
        rows, STRIP, (top, bottom) -> store(product, from * count, data, slice, top, bottom));
    release(product);
  }

  private void store(Spectrum product, int first, long[] data, Slice slice, int top, int bottom) {
    int end = first + slice.length() * count;
    long[] residues = new long[columns];
    for (int r = Math.max(top, first / columns); r < bottom && r * columns < end; r++) {
      recombination.combine(product.matrices, r, residues);
      int start = r * columns;
      int stop = Math.min(columns, end - start);
      storeRow(residues, Math.max(0, first - start), stop, data, slice, start - first);
    }
  }

  private void storeRow(long[] row, int from, int to, long[] data, Slice slice, int position) {
    for (int c = from; c < to; c++) {
      data[index(slice, position + c)] = row[c];
    }
  }

  /** Hands the matrices back for reuse. */
  void release(Spectrum spectrum) {
    for (double[][] matrix : spectrum.matrices) {
      Matrices.release(matrix);
    }
  }
}
