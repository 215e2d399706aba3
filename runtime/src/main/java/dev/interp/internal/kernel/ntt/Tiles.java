package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Rows;
import dev.interp.internal.kernel.word.Execution;

/**
 * The passes of a transform whose butterflies would lie within a row, where they could not be
 * vectorized. As in the four-step FFT, a square tile of the matrix is transposed and twisted, and
 * then transformed down its columns. Threads may share it.
 *
 * <p>Row s + l of the tile that starts at row s holds residues modulo x^c - (w[s] w[l])^2. With
 * t[l] = w[lc/2], putting t[l] x for x makes all these moduli x^c - w[s]^2. So after a
 * transposition one {@link RowTransform} finishes all rows at once, and all tiles share the powers
 * of t.
 */
final class Tiles {
  final int side;
  private final NttPrime prime;
  private final int count;

  /** The c above. */
  private final int terms;

  private final int kept;

  /** Of {@code count} interleaved polynomials, fewer than the side, in {@code kept} rows. */
  Tiles(NttPrime prime, int side, int count, int kept) {
    this.prime = prime;
    this.side = side;
    this.count = count;
    this.kept = kept;
    terms = side / count;
  }

  /** Turns the tile's residues into values, both within the prime's largest operand. */
  void ntt(double[][] matrix, int start) {
    Rows.transpose(matrix, start, side);
    twist(matrix, start, false);
    passes(matrix, start, false).ntt(start, side, 1, side, start + side, prime.value);
  }

  /** Turns the tile's values into c times its residues, both of magnitude below p. */
  void inverseNtt(double[][] matrix, int start) {
    passes(matrix, start, true).inverseNtt(start, side, 1);
    twist(matrix, start, true);
    Rows.transpose(matrix, start, side);
  }

  /**
   * Returns the loop length for the values in this row of the matrix: the last tile may be part
   * empty.
   */
  int lanes(int row) {
    return Rows.lanes(Math.min(side, kept - (row & -side)));
  }

  private void twist(double[][] matrix, int start, boolean inverse) {
    double[][] powers = prime.powers(side, terms, inverse);
    int n = lanes(start);
    for (int k = 0, r = start; k < terms; k++) {
      for (int j = 0; j < count; j++, r++) {
        prime.multiply(matrix[r], powers[k], matrix[r], n);
      }
    }
  }

  /** Numbers the tile as block 1, so that block 2^j + b has the twiddle w[s 2^j] w[b]. */
  private RowTransform passes(double[][] matrix, int start, boolean inverse) {
    double[] twiddles = new double[terms];
    double[] w = prime.twiddles(terms / 2, 0, inverse);
    for (int first = 1; first < terms; first *= 2) {
      int shift = Integer.numberOfTrailingZeros(side * first);
      double common = prime.twiddles(matrix.length / side, shift, inverse)[start / side];
      for (int b = 0; b < first; b++) {
        twiddles[first + b] = start == 0 ? w[b] : Doubles.product(w[b], common, prime.value);
      }
    }
    return new RowTransform(
        prime, matrix, twiddles, count, lanes(start), null, Execution.SEQUENTIAL);
  }
}
