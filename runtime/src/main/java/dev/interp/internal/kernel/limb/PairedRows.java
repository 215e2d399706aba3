package dev.interp.internal.kernel.limb;

import java.util.Arrays;

/**
 * A fixed matrix, applied by Winograd's inner product, which takes one multiplication for two
 * entries: a v + b u is (u - a)(b - v) + ab + uv, where ab depends only on the row and uv only on
 * the values. Immutable. Nothing here branches on a value or indexes by one.
 */
public final class PairedRows {
  private final LimbModulus modulus;
  private final long[][] rows;

  /** For each row, the sum of its ab. */
  private final long[] shares;

  /** Takes rows of equally many elements over. */
  public PairedRows(LimbModulus modulus, long[][] rows) {
    this.modulus = modulus;
    this.rows = rows;
    shares = new long[rows.length * modulus.count];
    long[] sum = modulus.newSum();
    for (int r = 0; r < rows.length; r++) {
      writeShare(rows[r], shares, r * modulus.count, sum);
    }
  }

  /** Any pairs will do, so entry i is paired with the one that lies half the length further on. */
  private void writeShare(long[] elements, long[] out, int at, long[] sum) {
    int n = modulus.count;
    int pairs = elements.length / n / 2;
    modulus.addProducts(elements, 0, elements, pairs * n, n, pairs, sum);
    modulus.reduce(sum, out, at);
  }

  /** Writes the product with as many values as a row has entries. */
  public void apply(long[] values, long[] out) {
    int n = modulus.count;
    int half = values.length / n / 2 * n;
    long[] sum = modulus.newSum();
    long[] share = new long[n];
    long[] left = new long[half];
    long[] right = new long[half];
    long[] firsts = Arrays.copyOf(values, half);
    long[] seconds = Arrays.copyOfRange(values, half, 2 * half);
    writeShare(values, share, 0, sum);
    for (int r = 0; r < rows.length; r++) {
      long[] row = rows[r];
      // The limbs of a difference may have either sign, and need no carry.
      System.arraycopy(row, half, right, 0, half);
      for (int i = 0; i < half; i++) {
        left[i] = seconds[i] - row[i];
        right[i] -= firsts[i];
      }
      modulus.addElement(shares, r * n, sum);
      modulus.addElement(share, 0, sum);
      modulus.addProducts(left, 0, right, 0, n, half / n, sum);
      if (2 * half < values.length) {
        modulus.addProduct(row, 2 * half, values, 2 * half, sum);
      }
      modulus.reduce(sum, out, r * n);
    }
  }
}
