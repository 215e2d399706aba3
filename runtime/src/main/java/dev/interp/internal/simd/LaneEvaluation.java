package dev.interp.internal.simd;

import dev.interp.internal.word.Modulus;
import java.util.Arrays;

/** Evaluates one polynomial at many points by Horner's rule, one point to a vector lane. */
public final class LaneEvaluation {
  private static final int WIDTH = 512;

  private LaneEvaluation() {}

  /** Sets {@code out[i] = f(xs[i])} for i from {@code from} up to {@code to}. */
  public static void evaluate(
      Modulus modulus, long[] coefficients, long[] xs, long[] out, int from, int to) {
    long p = modulus.value();
    int width = Math.min(WIDTH, to - from);
    double[] x = new double[width];
    double[] sum = new double[width];
    for (int start = from; start < to; start += width) {
      int count = Math.min(width, to - start);
      for (int i = 0; i < count; i++) {
        x[i] = (double) modulus.reduce(xs[start + i]);
      }
      Rows.reduce(x, (double) p);
      Arrays.fill(sum, 0);
      for (int k = coefficients.length - 1; k >= 0; k--) {
        step(sum, x, (double) coefficients[k], (double) p);
      }
      Rows.reduce(sum, (double) p);
      for (int i = 0; i < count; i++) {
        out[start + i] = Doubles.canonical(sum[i], p);
      }
    }
  }

  private static void step(double[] sum, double[] x, double coefficient, double p) {
    double reciprocal = 1 / p;
    for (int i = 0; i < sum.length; i++) {
      double factor = x[i];
      sum[i] = Doubles.multiply(sum[i], factor, factor * reciprocal, p) + coefficient;
    }
  }
}
