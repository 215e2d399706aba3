package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Rows;
import dev.interp.internal.kernel.simd.SparseRows;
import dev.interp.internal.kernel.word.Execution;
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
  /** The halves of a smaller block are done before another thread has woken up. */
  private static final int FORKED_ENTRIES = 1 << 17;

  private final NttPrime prime;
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
      NttPrime prime,
      double[][] matrix,
      double[] twiddles,
      int group,
      int lanes,
      @Nullable Tiles tiles,
      Execution execution) {
    this.prime = prime;
    p = prime.value;
    this.matrix = matrix;
    this.twiddles = twiddles;
    this.group = group;
    this.lanes = lanes;
    this.tiles = tiles;
    this.execution = execution;
    doublings = Math.getExponent(prime.largestOperand / p);
  }

  /**
   * Turns a block's coefficients into values. Both are within the prime's largest operand.
   *
   * @param filled how many of its rows are set; the others count as zero whatever they hold
   * @param end the row of the matrix from which no values are wanted
   * @param size a bound for the coefficients
   */
  void ntt(int start, int span, int block, int filled, int end, double size) {
    // A product is below p, which bounds the operands of a second pass.
    double twice = size + 2 * Doubles.productBound(size + p, p);
    if (pairs(span) && filled == span && start + span <= end && twice <= prime.largestOperand) {
      int quarter = span / 4;
      double u = twiddles[2 * block];
      double v = twiddles[2 * block + 1];
      SparseRows.nttTwice(matrix, start, quarter, twiddles[block], u, v, p, lanes);
      nttParts(start, quarter, 4 * block, 4, quarter, end, twice);
    } else {
      int half = span / 2;
      double grown = nttOnce(start, half, twiddles[block], filled, size);
      int halves = start + half < end ? 2 : 1;
      nttParts(start, half, 2 * block, halves, Math.min(filled, half), end, grown);
    }
    if (tiles != null && span == tiles.side) {
      tiles.ntt(matrix, start);
    }
  }

  /** Returns a bound for the results. */
  private double nttOnce(int start, int half, double w, int filled, double size) {
    double product = filled > half ? Doubles.productBound(size, p) : 0;
    boolean reduces = size + product > prime.largestOperand;
    for (int r = start; r < start + Math.min(filled, half); r++) {
      if (reduces) {
        Rows.reduce(matrix[r], p, matrix[r], lanes);
      }
      if (r + half < start + filled) {
        Rows.ntt(matrix[r], matrix[r + half], w, p, lanes);
      } else {
        System.arraycopy(matrix[r], 0, matrix[r + half], 0, lanes);
      }
    }
    return (reduces ? p / 2 + 1 : size) + product;
  }

  private void nttParts(
      int start, int span, int block, int parts, int filled, int end, double size) {
    if (forks(span, parts)) {
      execution.forEach(parts, i -> ntt(start + i * span, span, block + i, filled, end, size));
    } else if (span > group) {
      for (int i = 0; i < parts; i++) {
        ntt(start + i * span, span, block + i, filled, end, size);
      }
    }
  }

  /** Turns values of size below p into the coefficients times their number, of size up to 2^50. */
  void inverseNtt(int start, int span, int block) {
    if (tiles != null && span == tiles.side) {
      tiles.inverseNtt(matrix, start);
    }
    // In a block of fewer passes than doublings, no sum needs a reduction.
    if (pairs(span) && span < (long) group << Math.min(doublings, Integer.SIZE)) {
      inverseNttParts(start, span / 4, 4 * block, 4);
      double u = twiddles[2 * block];
      double v = twiddles[2 * block + 1];
      SparseRows.inverseNttTwice(matrix, start, span / 4, twiddles[block], u, v, p, lanes);
    } else {
      inverseNttParts(start, span / 2, 2 * block, 2);
      inverseNttOnce(start, span / 2, twiddles[block]);
    }
  }

  private void inverseNttOnce(int start, int half, double w) {
    // A difference is multiplied, and so below p. Row i has been a sum, and doubled, in this pass
    // and in one before it for each leading zero of its coefficient's index. So the rows from
    // half >> k up to twice that have doubled k times, and those of the first coefficient once
    // more.
    int i = half;
    for (int sums = 1; i > 0; sums = sums < doublings ? sums + 1 : 1) {
      int top = i > group ? i / 2 : 0;
      for (int r = start + top; r < start + i; r++) {
        Rows.inverseNtt(matrix[r], matrix[r + half], w, p, lanes);
        if (sums == doublings) {
          Rows.reduce(matrix[r], p, matrix[r], lanes);
        }
      }
      i = top;
    }
  }

  private void inverseNttParts(int start, int span, int block, int parts) {
    if (forks(span, parts)) {
      execution.forEach(parts, i -> inverseNtt(start + i * span, span, block + i));
    } else if (span > group) {
      for (int i = 0; i < parts; i++) {
        inverseNtt(start + i * span, span, block + i);
      }
    }
  }

  /** Returns whether a block's pass and those of its halves may be one. It must not skip a tile. */
  private boolean pairs(int span) {
    return prime.sparse && span >= 4 * group && (tiles == null || span != 2 * tiles.side);
  }

  private boolean forks(int span, int parts) {
    return execution == Execution.PARALLEL
        && span > group
        && (long) parts * span * lanes >= FORKED_ENTRIES;
  }
}
