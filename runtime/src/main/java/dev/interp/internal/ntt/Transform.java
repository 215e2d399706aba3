package dev.interp.internal.ntt;

import dev.interp.internal.simd.Rows;
import dev.interp.internal.word.Execution;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The number-theoretic transform of {@code count} polynomials at once, modulo one prime, in loops
 * over whole rows of a matrix. Threads may share it.
 *
 * <p>Coefficient k of polynomial j has position {@code k * count + j}, and the positions fill the
 * matrix row by row. A {@link RowTransform} leaves in each row r a residue modulo x^c - t[r]^c.
 * Putting t[r] x for x makes all of these moduli x^c - 1, so after a transposition a second one
 * finishes all rows at once. The order of the resulting values matters to nobody.
 */
public final class Transform {
  /** The least {@code length * count}: shorter rows would teach the JIT not to vectorize. */
  public static final int MIN_SIZE = 256;

  /** From this count on, short rows measured as cheap as a transposition. */
  private static final int MIN_UNTRANSPOSED_COUNT = 64;

  private static final int MAX_UNTRANSPOSED_COLUMNS = 512;

  private final NttPrime prime;
  private final int count;
  private final int rows;
  private final int columns;

  /** The rows that hold coefficients of a product. */
  private final int kept;

  private final Execution execution;
  private final RowTransform first;
  private final @Nullable RowTransform second;

  /**
   * Prepares products modulo x^length - 1. The length, at least 2, and the count are powers of two,
   * and their product is at least {@link #MIN_SIZE}.
   */
  public Transform(NttPrime prime, int length, int count) {
    this(prime, length, count, length, Execution.SEQUENTIAL);
  }

  /** For a single product known to have at most {@code terms} coefficients, the work shrinks. */
  public Transform(NttPrime prime, int length, int count, int terms, Execution execution) {
    this.prime = prime;
    this.execution = execution;
    this.count = count;
    int size = length * count;
    columns =
        count >= MIN_UNTRANSPOSED_COUNT
            ? Math.min(count, MAX_UNTRANSPOSED_COLUMNS)
            : Math.min(size / 2, 1 << ((Integer.numberOfTrailingZeros(size) + 1) / 2));
    rows = size / columns;
    kept = count > 1 ? rows : ((terms - 1) / columns / 8 + 1) * 8;
    first = new RowTransform(prime, rows, kept, Math.max(1, count / columns), columns, execution);
    second =
        count < columns ? new RowTransform(prime, columns, columns, count, kept, execution) : null;
  }

  /** Returns the number of rows of a matrix of coefficients. */
  public int rows() {
    return rows;
  }

  /** Returns the positions in a row of coefficients. The row has some spare entries after them. */
  public int columns() {
    return columns;
  }

  /** Returns a matrix for coefficients, with arbitrary content. */
  public double[][] newMatrix() {
    return Matrices.take(rows, columns);
  }

  /** Hands back, for reuse, a matrix of coefficients or values that will not be touched again. */
  public static void release(double[][] matrix) {
    Matrices.release(matrix);
  }

  /**
   * Consumes a matrix of coefficients of size up to 2^49, and returns their values.
   *
   * @param filled how many rows are set, with one whole coefficient at least; the rest count as 0
   */
  public double[][] forward(double[][] matrix, int filled) {
    first.forward(matrix, filled);
    if (second == null) {
      return matrix;
    }
    double[][] values = transpose(matrix, kept, columns, Matrices.take(columns, rows));
    twist(values, false);
    second.forward(values, columns);
    return values;
  }

  /** Makes values fit to be the factor of products, in place, and returns them. */
  public double[][] asFactor(double[][] values) {
    int n = valueLanes();
    for (double[] row : values) {
      Rows.reduce(row, prime.value, row, n);
    }
    return values;
  }

  /** Returns the product of values and a {@link #asFactor factor} in a new matrix. */
  public double[][] product(double[][] values, double[][] factor) {
    return multiply(values, factor, second == null ? newMatrix() : Matrices.take(columns, rows));
  }

  /** Writes the product of values and a factor to {@code out}, which may be either of them. */
  public double[][] multiply(double[][] values, double[][] factor, double[][] out) {
    int n = valueLanes();
    for (int r = 0; r < out.length; r++) {
      Rows.multiply(values[r], factor[r], prime.value, out[r], n);
    }
    return out;
  }

  /** Adds the product of values and a factor to another product. */
  public void multiplyAdd(double[][] values, double[][] factor, double[][] sum) {
    int n = valueLanes();
    for (int r = 0; r < sum.length; r++) {
      Rows.multiplyAdd(values[r], factor[r], prime.value, sum[r], n);
    }
  }

  /** Consumes a product and returns {@code length} times its coefficients, of size up to 2^50. */
  public double[][] inverse(double[][] product) {
    double[][] matrix = product;
    if (second != null) {
      second.inverse(product);
      twist(product, true);
      matrix = transpose(product, columns, kept, newMatrix());
    }
    first.inverse(matrix);
    return matrix;
  }

  private int valueLanes() {
    return Rows.lanes(second == null ? columns : kept);
  }

  /** Multiplies coefficient k, in column r of the transposed matrix, by t[r]^k or its inverse. */
  private void twist(double[][] matrix, boolean inverse) {
    int n = valueLanes();
    int shift = Integer.numberOfTrailingZeros(columns / count) - 1;
    double[] step = Arrays.copyOf(prime.twiddles(rows, shift, inverse), n);
    double p = prime.value;
    execution.forEach(
        2,
        half -> {
          // The second half starts from t[r]^(c/2) = w[r].
          double[] power = Arrays.copyOf(prime.twiddles(rows, 0, inverse), n);
          if (half == 0) {
            Arrays.fill(power, 1);
          }
          for (int r = half * columns / 2, end = r + columns / 2; r < end; r++) {
            Rows.multiply(matrix[r], power, p, matrix[r], n);
            if (((r + 1) & (count - 1)) == 0 && r + 1 < end) {
              // A power of size 0.6p times a centered step is within p/2 + 0.9 * 2^-53 p^2 < 0.6p.
              Rows.multiply(power, step, p, power, n);
            }
          }
        });
  }

  private double[][] transpose(double[][] from, int height, int width, double[][] to) {
    execution.forRanges(height, 64, (top, bottom) -> Rows.transpose(from, top, bottom, to, width));
    release(from);
    return to;
  }
}
