package dev.interp.internal.ntt;

import dev.interp.internal.simd.Doubles;
import dev.interp.internal.simd.Rows;
import dev.interp.internal.word.Execution;

/**
 * The number-theoretic transform of several polynomials at once, modulo one prime, arranged so that
 * every butterfly combines two whole rows of a matrix.
 *
 * <p>Coefficient k of polynomial j has position {@code k * count + j}, and the positions fill the
 * matrix row by row. A pass splits block b, a residue modulo x^2h - w[b]^2, into its residues
 * modulo x^h - w[b] and x^h + w[b], which are blocks 2b and 2b + 1. While a half block is one row
 * or more, whole rows share a twiddle. After that the matrix is transposed, so that each old row
 * continues in a column of its own, with its own twiddles. The order of the resulting values
 * matters to nobody.
 *
 * <p>Bounds: a forward pass adds less than p to the size of an entry, which starts below 2^46, so
 * 30 passes stay below 2^51. An inverse pass doubles it, hence {@link #passesPerReduction}.
 */
final class Transform {
  /** The least {@code length * count}: shorter rows would teach the JIT not to vectorize. */
  static final int MIN_SIZE = 256;

  /** From this count on, short rows measured as cheap as a transposition. */
  private static final int MIN_UNTRANSPOSED_COUNT = 64;

  private static final int MAX_UNTRANSPOSED_COLUMNS = 256;

  final NttPrime prime;
  final int rows;
  final int columns;
  private final int count;
  private final Execution execution;
  private final int passesPerReduction;
  private final Twiddles forward;
  private final Twiddles inverse;

  /** {@code perRow[s][r]} is w[r * 2^s], and w[r * 2^s + b] = w[r * 2^s] * w[b] for b &lt; 2^s. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or handed out.
  private record Twiddles(double[] shared, double[][] perRow) {}

  Transform(NttPrime prime, int length, int count, Execution execution) {
    this.prime = prime;
    this.execution = execution;
    this.count = count;
    int size = length * count;
    columns =
        count >= MIN_UNTRANSPOSED_COUNT
            ? Math.min(count, MAX_UNTRANSPOSED_COLUMNS)
            : 1 << ((log2(size) + 1) / 2);
    rows = size / columns;
    int bits = Long.SIZE - Long.numberOfLeadingZeros(prime.modulus.value());
    passesPerReduction = Doubles.OPERAND_BITS - bits;
    forward = twiddles(length, false);
    inverse = twiddles(length, true);
  }

  private Twiddles twiddles(int length, boolean inverted) {
    double[][] perRow = new double[transposes() ? log2(columns / count) : 0][];
    for (int shift = 0; shift < perRow.length; shift++) {
      perRow[shift] = prime.twiddles(rows, shift, inverted);
    }
    int blocks = Math.min(length, Math.max(rows, columns)) / 2;
    return new Twiddles(prime.twiddles(blocks, 0, inverted), perRow);
  }

  /** Consumes a {@code rows} by {@code columns} matrix of coefficients and returns their values. */
  double[][] forward(double[][] matrix) {
    splitRows(matrix, 0, rows, 0);
    if (!transposes()) {
      return matrix;
    }
    double[][] transposed = transpose(matrix);
    splitColumns(transposed, 0, columns, 0, new double[rows]);
    return transposed;
  }

  /** Consumes values of size below 2p and returns {@code length} times the coefficients. */
  double[][] inverse(double[][] values) {
    double[][] matrix = values;
    if (transposes()) {
      joinColumns(values, 0, columns, 0, new double[rows]);
      matrix = transpose(values);
    }
    joinRows(matrix, 0, rows, 0);
    return matrix;
  }

  private void splitRows(double[][] matrix, int start, int span, int block) {
    int half = span / 2;
    for (int r = start; r < start + half; r++) {
      Rows.split(matrix[r], matrix[r + half], forward.shared[block], prime.value);
    }
    if (half > 1 && half * columns > count) {
      halves(span == rows)
          .forEach(2, i -> splitRows(matrix, start + i * half, half, 2 * block + i));
    }
  }

  private void joinRows(double[][] matrix, int start, int span, int block) {
    int half = span / 2;
    if (half > 1 && half * columns > count) {
      halves(span == rows).forEach(2, i -> joinRows(matrix, start + i * half, half, 2 * block + i));
    }
    boolean reduces = reducesAt(span * columns);
    for (int r = start; r < start + half; r++) {
      Rows.join(matrix[r], matrix[r + half], inverse.shared[block], prime.value);
      if (reduces) {
        Rows.reduce(matrix[r], prime.value);
      }
    }
  }

  private void splitColumns(double[][] matrix, int start, int span, int block, double[] scratch) {
    int half = span / 2;
    double[] twiddles = columnTwiddles(forward, span, block, scratch);
    for (int r = start; r < start + half; r++) {
      Rows.split(matrix[r], matrix[r + half], twiddles, prime.value);
    }
    if (half > count) {
      halves(span == columns)
          .forEach(
              2,
              i -> splitColumns(matrix, start + i * half, half, 2 * block + i, own(scratch, span)));
    }
  }

  private void joinColumns(double[][] matrix, int start, int span, int block, double[] scratch) {
    int half = span / 2;
    if (half > count) {
      halves(span == columns)
          .forEach(
              2,
              i -> joinColumns(matrix, start + i * half, half, 2 * block + i, own(scratch, span)));
    }
    double[] twiddles = columnTwiddles(inverse, span, block, scratch);
    boolean reduces = reducesAt(span);
    for (int r = start; r < start + half; r++) {
      Rows.join(matrix[r], matrix[r + half], twiddles, prime.value);
      if (reduces) {
        Rows.reduce(matrix[r], prime.value);
      }
    }
  }

  /** Only the two halves of the whole matrix run side by side. */
  private Execution halves(boolean whole) {
    return whole ? execution : Execution.SEQUENTIAL;
  }

  private double[] own(double[] scratch, int span) {
    return halves(span == columns) == Execution.SEQUENTIAL ? scratch : new double[rows];
  }

  private double[] columnTwiddles(Twiddles twiddles, int span, int block, double[] scratch) {
    double[] perRow = twiddles.perRow[log2(columns) - log2(span)];
    if (block == 0) {
      return perRow;
    }
    // Both factors are centered, so the product is within p/2 + p/256, as a twiddle has to be.
    Rows.scale(perRow, twiddles.shared[block], prime.value, scratch);
    return scratch;
  }

  /** The input, a sum of two products, counts as one pass. */
  private boolean reducesAt(int positions) {
    return (log2(positions) - log2(count) + 1) % passesPerReduction == 0;
  }

  private boolean transposes() {
    return count < columns;
  }

  private double[][] transpose(double[][] matrix) {
    double[][] transposed = Matrices.take(matrix[0].length, matrix.length);
    execution.forRanges(
        matrix.length,
        matrix.length / 2,
        (top, bottom) -> Rows.transpose(matrix, top, bottom, transposed));
    Matrices.release(matrix);
    return transposed;
  }

  private static int log2(int power) {
    return Integer.numberOfTrailingZeros(power);
  }
}
