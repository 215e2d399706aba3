package dev.interp.internal.simd;

/**
 * The operations of {@link Doubles} on whole rows of equal length.
 *
 * <p>The shape of these loops is what JDK 17 can vectorize: every array has the same index, and a
 * body stays under C2's limit of 60 nodes for unrolling. A radix-4 butterfly is over that limit and
 * measured seven times slower than two of radix 2.
 */
public final class Rows {
  private Rows() {}

  /** Replaces (a, b) with (a + bw, a - bw). */
  public static void split(double[] a, double[] b, double w, double p) {
    double ratio = w / p;
    for (int i = 0; i < a.length; i++) {
      double product = Doubles.multiply(b[i], w, ratio, p);
      double kept = a[i];
      a[i] = kept + product;
      b[i] = kept - product;
    }
  }

  /** Replaces (a, b) with (a + bw, a - bw), with a w for each column. */
  public static void split(double[] a, double[] b, double[] w, double p) {
    double reciprocal = 1 / p;
    for (int i = 0; i < a.length; i++) {
      double factor = w[i];
      double product = Doubles.multiply(b[i], factor, factor * reciprocal, p);
      double kept = a[i];
      a[i] = kept + product;
      b[i] = kept - product;
    }
  }

  /** Replaces (a, b) with (a + b, (a - b)w). */
  public static void join(double[] a, double[] b, double w, double p) {
    double ratio = w / p;
    for (int i = 0; i < a.length; i++) {
      double first = a[i];
      double second = b[i];
      a[i] = first + second;
      b[i] = Doubles.multiply(first - second, w, ratio, p);
    }
  }

  /** Replaces (a, b) with (a + b, (a - b)w), with a w for each column. */
  public static void join(double[] a, double[] b, double[] w, double p) {
    double reciprocal = 1 / p;
    for (int i = 0; i < a.length; i++) {
      double first = a[i];
      double second = b[i];
      double factor = w[i];
      a[i] = first + second;
      b[i] = Doubles.multiply(first - second, factor, factor * reciprocal, p);
    }
  }

  /** Sets {@code out = x * w}; {@code out} may be {@code x}. */
  public static void scale(double[] x, double w, double p, double[] out) {
    double ratio = w / p;
    for (int i = 0; i < out.length; i++) {
      out[i] = Doubles.multiply(x[i], w, ratio, p);
    }
  }

  /** Adds {@code x * w} to {@code sum}. */
  public static void scaleAdd(double[] x, double w, double p, double[] sum) {
    double ratio = w / p;
    for (int i = 0; i < sum.length; i++) {
      sum[i] += Doubles.multiply(x[i], w, ratio, p);
    }
  }

  /** Sets {@code out = x * w}, for a {@link #reduce reduced} w; {@code out} may be {@code x}. */
  public static void multiply(double[] x, double[] w, double p, double[] out) {
    double reciprocal = 1 / p;
    for (int i = 0; i < out.length; i++) {
      double factor = w[i];
      out[i] = Doubles.multiply(x[i], factor, factor * reciprocal, p);
    }
  }

  /** Adds {@code x * w} to {@code sum}, for a {@link #reduce reduced} w. */
  public static void multiplyAdd(double[] x, double[] w, double p, double[] sum) {
    double reciprocal = 1 / p;
    for (int i = 0; i < sum.length; i++) {
      double factor = w[i];
      sum[i] += Doubles.multiply(x[i], factor, factor * reciprocal, p);
    }
  }

  /** Brings every entry to size p/2 + 1 at most. */
  public static void reduce(double[] x, double p) {
    double reciprocal = 1 / p;
    for (int i = 0; i < x.length; i++) {
      x[i] = Doubles.reduce(x[i], p, reciprocal);
    }
  }

  /**
   * Writes the rows from {@code top} up to {@code bottom}, multiples of 8, as columns of {@code
   * to}.
   */
  public static void transpose(double[][] from, int top, int bottom, double[][] to) {
    // Eight rows at a time fill whole cache lines of the target.
    for (int r = top; r < bottom; r += 8) {
      transposeStrip(from, r, to);
    }
  }

  private static void transposeStrip(double[][] from, int r, double[][] to) {
    double[] r0 = from[r];
    double[] r1 = from[r + 1];
    double[] r2 = from[r + 2];
    double[] r3 = from[r + 3];
    double[] r4 = from[r + 4];
    double[] r5 = from[r + 5];
    double[] r6 = from[r + 6];
    double[] r7 = from[r + 7];
    for (int c = 0; c < to.length; c++) {
      double[] row = to[c];
      row[r + 7] = r7[c];
      row[r] = r0[c];
      row[r + 1] = r1[c];
      row[r + 2] = r2[c];
      row[r + 3] = r3[c];
      row[r + 4] = r4[c];
      row[r + 5] = r5[c];
      row[r + 6] = r6[c];
    }
  }
}
