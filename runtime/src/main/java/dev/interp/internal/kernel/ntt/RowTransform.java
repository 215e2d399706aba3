package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Rows;
import dev.interp.internal.kernel.simd.SparseRows;
import dev.interp.internal.kernel.word.Execution;
import org.jspecify.annotations.Nullable;

/**
 * One run of the number-theoretic transform down the columns of a matrix: every butterfly combines
 * two whole rows. A coefficient is {@code group} adjacent rows.
 *
 * <p>A forward pass takes block b, a residue modulo x^2h - w[b]^2, to its residues modulo x^h -
 * w[b] and x^h + w[b], which are blocks 2b and 2b + 1. Blocks are finished depth first, so most
 * passes stay in the cache. Sums are reduced only where a bound on their magnitude demands it.
 *
 * <p>Each direction is one recursive method of over 325 bytes, which HotSpot never inlines. Cut
 * into short methods, the recursion was inlined into itself, and C2 took over a second to compile
 * it.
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

  /**
   * Prepares a run in one direction.
   *
   * @param twiddles each block's centered w for {@link #ntt}, or its inverse for {@link
   *     #inverseNtt}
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
  }

  /**
   * Turns the coefficients in {@code span} rows into values. Both are within the prime's largest
   * operand.
   *
   * @param filled how many of the rows are set; the others count as zero whatever they hold
   * @param end the row of the matrix from which no values are wanted
   * @param bound for the magnitude of the coefficients
   */
  void ntt(int start, int span, int block, int filled, int end, double bound) {
    double w = twiddles[block];
    // A product is below p, which bounds the operands of a second pass.
    double grown = bound + 2 * Doubles.productBound(bound + p, p);
    boolean twice =
        takesTwoPasses(span)
            && filled == span
            && start + span <= end
            && grown <= prime.largestOperand;
    int part = twice ? span / 4 : span / 2;
    if (twice) {
      SparseRows.nttTwice(
          matrix, start, part, w, twiddles[2 * block], twiddles[2 * block + 1], p, lanes);
    } else {
      double product = filled > part ? Doubles.productBound(bound, p) : 0;
      boolean reduces = bound + product > prime.largestOperand;
      for (int r = start; r < start + Math.min(filled, part); r++) {
        if (reduces) {
          Rows.reduce(matrix[r], p, matrix[r], lanes);
        }
        if (r + part < start + filled) {
          Rows.ntt(matrix[r], matrix[r + part], w, p, lanes);
        } else {
          System.arraycopy(matrix[r], 0, matrix[r + part], 0, lanes);
        }
      }
      grown = (reduces ? p / 2 + 1 : bound) + product;
    }
    int first = twice ? 4 * block : 2 * block;
    int parts = twice ? 4 : start + part < end ? 2 : 1;
    int set = Math.min(filled, part);
    if (forks(part, parts)) {
      double each = grown;
      execution.forEach(parts, i -> ntt(start + i * part, part, first + i, set, end, each));
    } else if (part > group) {
      for (int i = 0; i != parts; i++) {
        ntt(start + i * part, part, first + i, set, end, grown);
      }
    }
    if (tiles != null && span == tiles.side) {
      tiles.ntt(matrix, start);
    }
  }

  /**
   * Turns values below p in magnitude into the coefficients times their number, and returns a bound
   * for those. It is at most 2^50, and leaves room for the sums of a further step.
   */
  double inverseNtt(int start, int span, int block) {
    if (tiles != null && span == tiles.side) {
      tiles.inverseNtt(matrix, start);
    }
    int parts = takesTwoPasses(span) ? 4 : 2;
    int part = span / parts;
    double bound = p;
    if (forks(part, parts)) {
      double[] bounds = new double[parts];
      execution.forEach(
          parts, i -> bounds[i] = inverseNtt(start + i * part, part, parts * block + i));
      bound = bounds[0];
    } else if (part > group) {
      for (int i = 0; i != parts; i++) {
        bound = inverseNtt(start + i * part, part, parts * block + i);
      }
    }
    // The first part gets the sum of all parts; the second of four gets that of two products; and
    // the others get one product, which is below p.
    double limit = prime.largestOperand / (prime.sparse ? 4 : 2);
    boolean reduces = parts * bound > limit;
    double w = twiddles[block];
    if (parts == 2) {
      for (int r = start; r < start + part; r++) {
        if (reduces) {
          Rows.inverseNttReduced(matrix[r], matrix[r + part], w, p, lanes);
        } else {
          Rows.inverseNtt(matrix[r], matrix[r + part], w, p, lanes);
        }
      }
      return reduces ? p : 2 * bound;
    }
    boolean both = 2 * p > limit;
    SparseRows.inverseNttTwice(
        matrix, start, part, w, twiddles[2 * block], twiddles[2 * block + 1], p, lanes);
    for (int r = start; reduces && r < start + (both ? 2 * part : part); r++) {
      Rows.reduce(matrix[r], p, matrix[r], lanes);
    }
    return !reduces ? 4 * bound : both ? p : 2 * p;
  }

  /** Returns whether a block's pass and those of its halves may be one. It must not skip a tile. */
  private boolean takesTwoPasses(int span) {
    return prime.sparse && span >= 4 * group && (tiles == null || span != 2 * tiles.side);
  }

  private boolean forks(int span, int parts) {
    return execution == Execution.PARALLEL
        && span > group
        && (long) parts * span * lanes >= FORKED_ENTRIES;
  }
}
