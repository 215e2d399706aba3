package dev.interp.internal.kernel.simd;

/**
 * Faster loops on {@link Rows rows} for a sparse prime: one whose p - 1 = k 2^m has so few digits
 * that its product with a quotient is exact. A product then takes four operations, not six, and two
 * passes of a transform fit a loop that C2 still vectorizes.
 *
 * <p>Twiddles and factors are of magnitude p/2 + 1 at most, and products as in {@link
 * Doubles#multiply}.
 */
public final class SparseRows {
  private SparseRows() {}

  /**
   * Returns how large an operand may be, or zero if these loops must not be used. From m = 8 on, a
   * quotient q is within 0.504 |x| + 1 and R / 2^m within 0.003 * 2^53, so the (R - q(p - 1)) / 2^m
   * of {@link #multiply(double, double, double, double)} is an integer below 2^53.
   */
  public static double largestOperand(long p) {
    int m = Long.numberOfTrailingZeros(p - 1);
    double exact = 0.98 * 0x1p54 / (double) (p >> m);
    return Doubles.FUSED && m >= 8 ? Math.min(1L << Doubles.OPERAND_BITS, exact) : 0;
  }

  /**
   * With R the rounding constant and q the quotient, t = R + q. The next two steps leave R - q(p -
   * 1) and R + q + (xw - qp), which is an integer below 2^53. R p is exact, as R has two digits.
   */
  private static double multiply(double x, double w, double ratio, double p) {
    double t = Math.fma(x, ratio, Doubles.ROUND);
    return Math.fma(x, w, Math.fma(t, 1 - p, Doubles.ROUND * p)) - t;
  }

  /** Does what {@link Rows#multiply} does. */
  public static void multiply(double[] x, double[] w, double p, double[] out, int n) {
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      double factor = w[i];
      out[i] = multiply(x[i], factor, factor * reciprocal, p);
    }
  }

  /**
   * Does the {@link Rows#ntt} of a block of {@code 4 * quarter} rows by w, and then those of its
   * halves by u and v.
   */
  public static void nttTwice(
      double[][] matrix, int start, int quarter, double w, double u, double v, double p, int n) {
    double wRatio = w / p;
    double uRatio = u / p;
    double vRatio = v / p;
    for (int r = start; r < start + quarter; r++) {
      double[] a = matrix[r];
      double[] b = matrix[r + quarter];
      double[] c = matrix[r + 2 * quarter];
      double[] d = matrix[r + 3 * quarter];
      for (int i = 0; i < n; i++) {
        double a0 = a[i];
        double a1 = b[i];
        double a2 = multiply(c[i], w, wRatio, p);
        double a3 = multiply(d[i], w, wRatio, p);
        double upper = multiply(sum(a1, a3), u, uRatio, p);
        double lower = multiply(a1 - a3, v, vRatio, p);
        double first = sum(a0, a2);
        double second = a0 - a2;
        a[i] = sum(first, upper);
        b[i] = first - upper;
        c[i] = sum(second, lower);
        d[i] = second - lower;
      }
    }
  }

  /** Does the {@link Rows#inverseNtt} of a block's halves by u and v, and then its own by w. */
  public static void inverseNttTwice(
      double[][] matrix, int start, int quarter, double w, double u, double v, double p, int n) {
    double wRatio = w / p;
    double uRatio = u / p;
    double vRatio = v / p;
    for (int r = start; r < start + quarter; r++) {
      double[] a = matrix[r];
      double[] b = matrix[r + quarter];
      double[] c = matrix[r + 2 * quarter];
      double[] d = matrix[r + 3 * quarter];
      for (int i = 0; i < n; i++) {
        double a0 = a[i];
        double a1 = b[i];
        double a2 = c[i];
        double a3 = d[i];
        double upper = multiply(a0 - a1, u, uRatio, p);
        double lower = multiply(a2 - a3, v, vRatio, p);
        double first = sum(a0, a1);
        double second = sum(a2, a3);
        a[i] = sum(first, second);
        b[i] = sum(upper, lower);
        c[i] = multiply(first - second, w, wRatio, p);
        d[i] = multiply(upper - lower, w, wRatio, p);
      }
    }
  }

  /** C2 may swap the operands of a + b in some unrolled copies, and then finds no vectors. */
  private static double sum(double a, double b) {
    return Math.fma(a, 1, b);
  }
}
