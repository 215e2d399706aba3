package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Rows;
import java.util.Arrays;

/**
 * The inverse of van der Hoeven's truncated transform: the first {@code kept} rows of values
 * determine a polynomial of as many rows.
 */
final class Truncation {
  private final NttPrime prime;
  private final double[][] matrix;
  private final RowTransform passes;
  private final int kept;
  private final int lanes;

  Truncation(NttPrime prime, double[][] matrix, RowTransform passes, int kept, int lanes) {
    this.prime = prime;
    this.matrix = matrix;
    this.passes = passes;
    this.kept = kept;
    this.lanes = lanes;
  }

  /** Does for the kept rows, an even number, what {@link RowTransform#inverseNtt} does for all. */
  void inverseNtt() {
    for (int r = kept; r < matrix.length; r++) {
      Arrays.fill(matrix[r], 0);
    }
    complete(0, matrix.length, 0);
  }

  /**
   * Inverts a block whose rows hold values up to {@code kept}, and from there on the coefficients
   * that are known to result. With U and V the inverted halves, that is L = U + V below and H = (U
   * - V)/w above. Those known rows stay within 2^50 + p, so their sum with U within 2^51 + p, which
   * a reduction takes. The results stay within 2^50.
   */
  private void complete(int start, int span, int block) {
    if (kept <= start) {
      return;
    }
    double p = prime.value;
    double w = prime.twiddles(matrix.length / 2, 0, false)[block];
    int half = span / 2;
    int middle = start + half;
    if (kept >= middle) {
      passes.inverseNtt(start, half, 2 * block);
      for (int r = kept - half; r < middle; r++) {
        double[] upper = matrix[r + half];
        Rows.scaleAdd(upper, -w, matrix[r], p, upper, lanes);
        Rows.add(upper, p, matrix[r], lanes);
      }
      complete(middle, half, 2 * block + 1);
      double inverse = prime.twiddles(matrix.length / 2, 0, true)[block];
      for (int r = start; r < kept - half; r++) {
        Rows.inverseNttReduced(matrix[r], matrix[r + half], inverse, p, lanes);
      }
    } else {
      // 2U = L + wH.
      for (int r = kept; r < middle; r++) {
        Rows.scaleAdd(matrix[r + half], w, matrix[r], p, matrix[r], lanes);
        Rows.scale(matrix[r], prime.inverseOfLength(2), p, matrix[r], lanes);
      }
      complete(start, half, 2 * block);
      for (int r = start; r < kept; r++) {
        Rows.scale(matrix[r], 2, p, matrix[r], lanes);
        Rows.scaleAdd(matrix[r + half], -w, matrix[r], p, matrix[r], lanes);
      }
    }
  }
}
