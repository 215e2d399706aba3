package dev.interp.internal.simd;

/**
 * The operations of {@link Doubles} on the first n entries of rows. An output may be an input.
 *
 * <p>The shape of these loops is what JDK 17 can vectorize: every array has the same index, and a
 * body stays under C2's limit of 60 nodes for unrolling. A radix-4 butterfly is over that limit,
 * and where JDK 25 does vectorize it, it measured no faster than two of radix 2.
 */
public final class Rows {
  /** C2 enters a vector loop only if 32 entries are left after up to 8 that align it. */
  private static final int LEAST_VECTOR_LOOP = 40;

  private Rows() {}

  /** Returns the n to use for so many entries: a loop over 40 measured twice as fast as over 32. */
  public static int lanes(int entries) {
    return Doubles.FUSED && entries > 16 ? Math.max(entries, LEAST_VECTOR_LOOP) : entries;
  }

  /**
   * Returns the length of a row for so many entries. With its 16-byte header it fills whole cache
   * lines, so rows allocated in turn are aligned alike, and no vector straddles two lines.
   */
  public static int capacity(int entries) {
    return (lanes(entries) + 1) / 8 * 8 + 6;
  }

  /** Replaces (a, b) with (a + bw, a - bw). */
  public static void split(double[] a, double[] b, double w, double p, int n) {
    double ratio = w / p;
    for (int i = 0; i < n; i++) {
      double product = Doubles.multiply(b[i], w, ratio, p);
      double kept = a[i];
      a[i] = kept + product;
      b[i] = kept - product;
    }
  }

  /** Replaces (a, b) with (a + b, (a - b)w). */
  public static void join(double[] a, double[] b, double w, double p, int n) {
    double ratio = w / p;
    for (int i = 0; i < n; i++) {
      double first = a[i];
      double second = b[i];
      a[i] = first + second;
      b[i] = Doubles.multiply(first - second, w, ratio, p);
    }
  }

  /** Sets {@code out = x * w}. */
  public static void scale(double[] x, double w, double p, double[] out, int n) {
    double ratio = w / p;
    for (int i = 0; i < n; i++) {
      out[i] = Doubles.multiply(x[i], w, ratio, p);
    }
  }

  /** Sets {@code out = x * w + y}, where only the product is reduced. */
  public static void scaleAdd(double[] x, double w, double[] y, double p, double[] out, int n) {
    double ratio = w / p;
    for (int i = 0; i < n; i++) {
      out[i] = Doubles.multiply(x[i], w, ratio, p) + y[i];
    }
  }

  /** Replaces x with {@code (x - y) * w}. */
  public static void scaleDifference(double[] x, double[] y, double w, double p, int n) {
    double ratio = w / p;
    for (int i = 0; i < n; i++) {
      x[i] = Doubles.multiply(x[i] - y[i], w, ratio, p);
    }
  }

  /** Sets {@code out = x * w}, for a w of size 0.6p at most. */
  public static void multiply(double[] x, double[] w, double p, double[] out, int n) {
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      double factor = w[i];
      out[i] = Doubles.multiply(x[i], factor, factor * reciprocal, p);
    }
  }

  /** Adds {@code x * w} to {@code sum} and reduces it, for a w of size 0.6p at most. */
  public static void multiplyAdd(double[] x, double[] w, double p, double[] sum, int n) {
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      double factor = w[i];
      double product = Doubles.multiply(x[i], factor, factor * reciprocal, p);
      sum[i] = Doubles.reduce(sum[i] + product, p, reciprocal);
    }
  }

  /** Adds x to {@code sum} and reduces it. */
  public static void add(double[] x, double p, double[] sum, int n) {
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      sum[i] = Doubles.reduce(sum[i] + x[i], p, reciprocal);
    }
  }

  /** Sets {@code out} to residues of x of size p/2 + 1 at most. */
  public static void reduce(double[] x, double p, double[] out, int n) {
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      out[i] = Doubles.reduce(x[i], p, reciprocal);
    }
  }

  /**
   * Writes the rows from {@code top} up to {@code bottom}, multiples of 8, as columns of {@code
   * to}.
   */
  public static void transpose(double[][] from, int top, int bottom, double[][] to, int n) {
    // Eight rows at a time fill whole cache lines of the target.
    for (int r = top; r < bottom; r += 8) {
      transposeStrip(from, r, to, n);
    }
  }

  private static void transposeStrip(double[][] from, int r, double[][] to, int n) {
    double[] r0 = from[r];
    double[] r1 = from[r + 1];
    double[] r2 = from[r + 2];
    double[] r3 = from[r + 3];
    double[] r4 = from[r + 4];
    double[] r5 = from[r + 5];
    double[] r6 = from[r + 6];
    double[] r7 = from[r + 7];
    for (int c = 0; c < n; c++) {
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
