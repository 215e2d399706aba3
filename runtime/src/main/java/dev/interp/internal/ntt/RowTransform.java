package dev.interp.internal.ntt;

import dev.interp.internal.simd.Doubles;
import dev.interp.internal.simd.Rows;
import dev.interp.internal.word.Execution;
import java.util.Arrays;

/**
 * The number-theoretic transform down the columns of a matrix: every butterfly combines two whole
 * rows. A coefficient is {@code group} rows in a run.
 *
 * <p>A pass splits block b, a residue modulo x^2h - w[b]^2, into its residues modulo x^h - w[b] and
 * x^h + w[b], which are blocks 2b and 2b + 1. Blocks are finished depth first, so most passes stay
 * in the cache. Only the first {@code kept} rows of values are made, and they determine a
 * polynomial of as many rows: van der Hoeven's truncated transform.
 */
final class RowTransform {
  private static final double LARGEST_OPERAND = 1L << Doubles.OPERAND_BITS;

  private final NttPrime prime;
  private final double p;
  private final int rows;
  private final int kept;
  private final int group;
  private final int lanes;
  private final Execution execution;
  private final double[] twiddles;
  private final double[] inverseTwiddles;

  /** How often a number below p can double and still be an operand. At least twice. */
  private final int doublings;

  RowTransform(NttPrime prime, int rows, int kept, int group, int entries, Execution execution) {
    this.prime = prime;
    this.rows = rows;
    this.kept = kept;
    this.group = group;
    this.execution = execution;
    p = prime.value;
    lanes = Rows.lanes(entries);
    twiddles = prime.twiddles(rows / group / 2, 0, false);
    inverseTwiddles = prime.twiddles(rows / group / 2, 0, true);
    doublings = Doubles.OPERAND_BITS - 1 - Math.getExponent(p);
  }

  /**
   * Turns coefficients of size up to 2^49 into values of size up to 2^51. The rows from {@code
   * filled} on, after a whole coefficient at least, count as zero whatever they hold.
   */
  void forward(double[][] matrix, int filled) {
    split(matrix, 0, rows, 0, filled, 1L << Doubles.MODULUS_BITS);
  }

  /** Turns values of size below p into the coefficients times their number, of size up to 2^50. */
  void inverse(double[][] matrix) {
    for (int r = kept; r < rows; r++) {
      Arrays.fill(matrix[r], 0);
    }
    complete(matrix, 0, rows, 0);
  }

  /** No entry of the block exceeds {@code size}. */
  private void split(double[][] matrix, int start, int span, int block, int filled, double size) {
    int half = span / 2;
    double product = Doubles.productBound(size, p);
    boolean reduces = size + product > LARGEST_OPERAND;
    int left = Math.min(filled, half);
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
    if (half == group) {
      return;
    }
    double grown = (reduces ? p / 2 + 1 : size) + product;
    int halves = start + half < kept ? 2 : 1;
    if (forks(span)) {
      execution.forEach(
          halves, i -> split(matrix, start + i * half, half, 2 * block + i, left, grown));
    } else {
      for (int i = 0; i < halves; i++) {
        split(matrix, start + i * half, half, 2 * block + i, left, grown);
      }
    }
  }

  private void join(double[][] matrix, int start, int span, int block) {
    int half = span / 2;
    if (half > group && forks(span)) {
      execution.forEach(2, i -> join(matrix, start + i * half, half, 2 * block + i));
    } else if (half > group) {
      for (int i = 0; i < 2; i++) {
        join(matrix, start + i * half, half, 2 * block + i);
      }
    }
    int top = Integer.numberOfLeadingZeros(half);
    for (int i = 0; i < half; i++) {
      double[] sum = matrix[start + i];
      Rows.join(sum, matrix[start + half + i], inverseTwiddles[block], p, lanes);
      // A difference is multiplied, and so below p. A row has been a sum, and doubled, in this
      // pass and in one before it for each leading zero of its coefficient's index.
      int sums = Integer.numberOfLeadingZeros(i | (group - 1)) - top;
      if (sums >= doublings && sums % doublings == 0) {
        Rows.reduce(sum, p, sum, lanes);
      }
    }
  }

  /**
   * Joins a block whose rows hold values up to {@code kept}, and from there on what the join should
   * give. With U and V the joined halves, that is L = U + V below and H = (U - V)/w above. Those
   * known rows stay within 2^50 + p, so their sum with U within 2^51 + p, which a reduction takes.
   * The results stay within 2^50.
   */
  private void complete(double[][] matrix, int start, int span, int block) {
    int half = span / 2;
    int middle = start + half;
    if (kept >= start + span) {
      join(matrix, start, span, block);
    } else if (kept >= middle) {
      join(matrix, start, half, 2 * block);
      for (int r = kept - half; r < middle; r++) {
        double[] upper = matrix[r + half];
        Rows.scaleAdd(upper, -twiddles[block], matrix[r], p, upper, lanes);
        Rows.add(upper, p, matrix[r], lanes);
      }
      complete(matrix, middle, half, 2 * block + 1);
      for (int r = start; r < kept - half; r++) {
        Rows.join(matrix[r], matrix[r + half], inverseTwiddles[block], p, lanes);
        Rows.reduce(matrix[r], p, matrix[r], lanes);
      }
    } else if (kept > start) {
      // 2U = L + wH.
      for (int r = kept; r < middle; r++) {
        Rows.scaleAdd(matrix[r + half], twiddles[block], matrix[r], p, matrix[r], lanes);
        Rows.scale(matrix[r], prime.inverseOfLength(2), p, matrix[r], lanes);
      }
      complete(matrix, start, half, 2 * block);
      for (int r = start; r < kept; r++) {
        Rows.scale(matrix[r], 2, p, matrix[r], lanes);
        Rows.scaleAdd(matrix[r + half], -twiddles[block], matrix[r], p, matrix[r], lanes);
      }
    }
  }

  /** Only the two halves of the whole matrix run side by side. */
  private boolean forks(int span) {
    return span == rows && execution == Execution.PARALLEL;
  }
}
