package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Rows;
import dev.interp.internal.kernel.word.Execution;
import org.jspecify.annotations.Nullable;

/**
 * The number-theoretic transform of {@code count} polynomials at once, modulo one prime, in place
 * and in loops over whole rows of a matrix. Threads may share it.
 *
 * <p>Coefficient k of polynomial j has position {@code k * count + j}, and the positions fill the
 * matrix row by row. A {@link RowTransform} does the passes between rows, and {@link Tiles} those
 * that remain. The values come in an order of their own, so they serve only for products.
 */
public final class Transform {
  /** The least {@code length * count}: a tile of 16 by 16. */
  public static final int MIN_SIZE = 256;

  /** The side of a square tile. One of 128 fits the second-level cache, but measured 3% slower. */
  private static final int MAX_SIDE = 256;

  /** From this count on, short rows measured as cheap as a transposition. */
  private static final int MIN_UNTILED_COUNT = 32;

  private static final int MAX_UNTILED_COLUMNS = 512;

  private final NttPrime prime;
  private final int rows;
  private final int columns;
  private final int lanes;

  /** The rows of one coefficient. */
  private final int group;

  /** The rows that hold coefficients of a product. */
  private final int kept;

  /** The rows that hold values. */
  private final int valueRows;

  private final Execution execution;
  private final @Nullable Tiles tiles;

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
    int size = length * count;
    int side = Math.min(MAX_SIDE, 1 << (Integer.numberOfTrailingZeros(size) / 2));
    boolean tiled = count < Math.min(side, MIN_UNTILED_COUNT);
    columns = tiled ? side : Math.min(count, MAX_UNTILED_COLUMNS);
    rows = size / columns;
    lanes = Rows.lanes(columns);
    group = Math.max(1, count / columns);
    kept = count > 1 ? rows : ((terms - 1) / columns / 8 + 1) * 8;
    valueRows = tiled ? (kept + side - 1) & -side : rows;
    tiles = tiled ? new Tiles(prime, side, count, kept) : null;
  }

  /** Returns the number of rows of a matrix. */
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
   * Turns a matrix of coefficients of magnitude up to 2^49 into their values, and returns it.
   *
   * @param filled how many rows are set, with one whole coefficient at least; the rest count as 0
   */
  public double[][] forward(double[][] matrix, int filled) {
    return forward(matrix, filled, 1L << Doubles.MODULUS_BITS);
  }

  /** Takes a bound for the coefficients' magnitude, which for a user's prime may have to be 4p. */
  double[][] forward(double[][] matrix, int filled, double size) {
    passes(matrix, false).ntt(0, rows, 0, filled, kept, size);
    return matrix;
  }

  /** Reduces values in place, as the second factor of a product must be, and returns them. */
  public double[][] asFactor(double[][] values) {
    for (int r = 0; r < valueRows; r++) {
      Rows.reduce(values[r], prime.value, values[r], valueLanes(r));
    }
    return values;
  }

  /** Returns the product of values and a {@link #asFactor factor} in a new matrix. */
  public double[][] product(double[][] values, double[][] factor) {
    return multiply(values, factor, newMatrix());
  }

  /** Writes the product of values and a factor to {@code out}, which may be either of them. */
  public double[][] multiply(double[][] values, double[][] factor, double[][] out) {
    for (int r = 0; r < valueRows; r++) {
      prime.multiply(values[r], factor[r], out[r], valueLanes(r));
    }
    return out;
  }

  /** Adds the product of values and a factor to another product. */
  public void multiplyAdd(double[][] values, double[][] factor, double[][] sum) {
    for (int r = 0; r < valueRows; r++) {
      Rows.multiplyAdd(values[r], factor[r], prime.value, sum[r], valueLanes(r));
    }
  }

  /**
   * Turns a product into {@code length} times its coefficients, of magnitude up to 2^50; returns
   * it.
   */
  public double[][] inverse(double[][] product) {
    if (kept == rows) {
      passes(product, true).inverseNtt(0, rows, 0);
      return product;
    }
    if (tiles != null && kept < valueRows) {
      // The truncated inverse never takes the last tile as one block.
      tiles.inverseNtt(product, valueRows - columns);
    }
    new Truncation(prime, product, passes(product, true), kept, lanes).inverseNtt();
    return product;
  }

  private RowTransform passes(double[][] matrix, boolean inverse) {
    double[] twiddles = prime.twiddles(rows / group / 2, 0, inverse);
    return new RowTransform(prime, matrix, twiddles, group, lanes, tiles, execution);
  }

  private int valueLanes(int row) {
    return tiles == null ? lanes : tiles.lanes(row);
  }
}
