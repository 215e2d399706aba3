package dev.interp.internal.ntt;

import dev.interp.internal.simd.Doubles;
import dev.interp.internal.simd.Rows;
import dev.interp.internal.word.Execution;
import org.jspecify.annotations.Nullable;

/**
 * One run of the number-theoretic transform down the columns of a matrix: every butterfly combines
 * two whole rows. A coefficient is {@code group} rows in a run.
 *
 * <p>A pass splits block b, a residue modulo x^2h - w[b]^2, into its residues modulo x^h - w[b] and
 * x^h + w[b], which are blocks 2b and 2b + 1. Blocks are finished depth first, so most passes stay
 * in the cache.
 */
final class RowTransform {
  private static final double LARGEST_OPERAND = 1L << Doubles.OPERAND_BITS;

  /** The halves of a smaller block are done before another thread has woken up. */
  private static final int FORKED_ENTRIES = 1 << 17;

  private final double p;
  private final double[][] matrix;
  private final double[] twiddles;
  private final int group;
  private final int lanes;
  private final @Nullable Tiles tiles;
  private final Execution execution;

  /** How often a number below p can double and still be an operand. At least twice. */
  private final int doublings;

  /**
   * Prepares splits or joins.
   *
   * @param twiddles each block's centered w for splits, or its inverse for joins
   * @param tiles what carries on within the rows, if they are longer than a coefficient
   */
  RowTransform(
      double p,
      double[][] matrix,
      double[] twiddles,
      int group,
      int lanes,
      @Nullable Tiles tiles,
      Execution execution) {
    this.p = p;
    this.matrix = matrix;
    this.twiddles = twiddles;
    this.group = group;
    this.lanes = lanes;
    this.tiles = tiles;
    this.execution = execution;
    doublings = Doubles.OPERAND_BITS - 1 - Math.getExponent(p);
  }

  /**
   * Turns a block's coefficients into values of size up to 2^51.
   *
   * @param filled how many of its rows are set; the others count as zero whatever they hold
   * @param end the row of the matrix from which no values are wanted
   * @param size a bound for the coefficients, at most 2^51
   */
  void split(int start, int span, int block, int filled, int end, double size) {
    int half = span / 2;
    int left = Math.min(filled, half);
    double product = filled > half ? Doubles.productBound(size, p) : 0;
    boolean reduces = size + product > LARGEST_OPERAND;
    for (int r = start; r < start + left; r++) {
      if (reduces) {
        Rows.reduce(matrix[r], p, matrix[r], lanes);
      }
      if (r + half < start + filled) {
        Rows.split(matrix[r], matrix[r + half], twiddles[block], p, lanes);
      } else {
        System.arraycopy(matrix[r], 0, matrix[r + half], 0, lanes);
      }
    }
    double grown = (reduces ? p / 2 + 1 : size) + product;
    int halves = half == group ? 0 : start + half < end ? 2 : 1;
    if (forks(span)) {
      execution.forEach(
          halves, i -> split(start + i * half, half, 2 * block + i, left, end, grown));
    } else {
      for (int i = 0; i < halves; i++) {
        split(start + i * half, half, 2 * block + i, left, end, grown);
      }
    }
    if (tiles != null && span == tiles.side) {
      tiles.split(matrix, start);
    }
  }

  /** Turns values of size below p into the coefficients times their number, of size up to 2^50. */
  void join(int start, int span, int block) {
    if (tiles != null && span == tiles.side) {
      tiles.join(matrix, start);
    }
    int half = span / 2;
    int halves = half > group ? 2 : 0;
    if (forks(span)) {
      execution.forEach(halves, i -> join(start + i * half, half, 2 * block + i));
    } else {
      for (int i = 0; i < halves; i++) {
        join(start + i * half, half, 2 * block + i);
      }
    }
    // A difference is multiplied, and so below p. Row i has been a sum, and doubled, in this pass
    // and in one before it for each leading zero of its coefficient's index. So the rows from
    // half >> k up to twice that have doubled k times, and those of the first coefficient once
    // more.
    int i = half;
    for (int sums = 1; i > 0; sums = sums < doublings ? sums + 1 : 1) {
      int top = i > group ? i / 2 : 0;
      for (int r = start + top; r < start + i; r++) {
        Rows.join(matrix[r], matrix[r + half], twiddles[block], p, lanes);
        if (sums == doublings) {
          Rows.reduce(matrix[r], p, matrix[r], lanes);
        }
      }
      i = top;
    }
  }

  private boolean forks(int span) {
    return execution == Execution.PARALLEL && (long) span * lanes >= FORKED_ENTRIES;
  }
}
