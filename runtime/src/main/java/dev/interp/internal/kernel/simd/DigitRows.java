package dev.interp.internal.kernel.simd;

import java.util.Arrays;

/**
 * Loops on {@link Rows rows} of digits: pieces of residues so short that a double holds a sum of
 * their products exactly.
 */
public final class DigitRows {
  /** The magnitude of a lower digit is at most 2^(BITS - 1), and that of an upper one 2^BITS. */
  public static final int BITS = 24;

  /** The terms that one loop adds. C2 does not vectorize many more. */
  public static final int STEP = 4;

  private static final double UNIT = 1 << BITS;

  private DigitRows() {}

  /**
   * Reduces the residues in {@code upper}, adds each over p to {@code sum}, and cuts it into two
   * digits.
   */
  public static void cut(double[] upper, double[] lower, double p, double[] sum, int n) {
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      double residue = Doubles.reduce(upper[i], p, reciprocal);
      upper[i] = residue;
      sum[i] = Doubles.productSum(residue, reciprocal, sum[i]);
    }
    for (int i = 0; i < n; i++) {
      double residue = upper[i];
      double digit = Doubles.round(residue * (1 / UNIT));
      upper[i] = digit;
      lower[i] = Doubles.productSum(digit, -UNIT, residue);
    }
  }

  /** Rounds each entry to an integer. */
  public static void round(double[] row, int n) {
    for (int i = 0; i < n; i++) {
      row[i] = Doubles.round(row[i]);
    }
  }

  /** Sets {@code out} to the sum of some whole {@link #STEP steps} of rows times their factors. */
  public static void combine(
      double[][] rows, double[] factors, int from, int to, double[] out, int n) {
    Arrays.fill(out, 0, n, 0);
    for (int t = from; t < to; t += STEP) {
      addStep(rows, factors, t, out, n);
    }
  }

  private static void addStep(double[][] rows, double[] factors, int t, double[] out, int n) {
    double[] w = rows[t];
    double[] x = rows[t + 1];
    double[] y = rows[t + 2];
    double[] z = rows[t + 3];
    double a = factors[t];
    double b = factors[t + 1];
    double c = factors[t + 2];
    double d = factors[t + 3];
    for (int i = 0; i < n; i++) {
      out[i] = Doubles.exactDot(Doubles.productSum(w[i], a, out[i]), x[i], b, y[i], c, z[i], d);
    }
  }
}
