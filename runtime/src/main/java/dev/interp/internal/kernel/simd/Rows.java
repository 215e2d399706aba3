package dev.interp.internal.kernel.simd;

/**
 * The operations of {@link Doubles} on the first n entries of rows. An output may be an input.
 *
 * <p>The shape of these loops is what JDK 17 can vectorize: every array has the same index, and a
 * body stays under C2's limit of 60 nodes for unrolling. A radix-4 butterfly exceeds that, except
 * in {@link SparseRows}.
 */
public final class Rows {
  /** C2 enters a vector loop only if 32 entries are left after up to 8 that align it. */
  private static final int LEAST_VECTOR_LOOP = 40;

  private Rows() {}

  /**
   * Returns the loop length n for so many entries: a loop over 40 measured twice as fast as over
   * 32.
   */
  public static int lanes(int entries) {
    return Doubles.FUSED ? Math.max(entries, LEAST_VECTOR_LOOP) : entries;
  }

  /**
   * Returns the length of a row for so many entries. With its 16-byte header it fills whole cache
   * lines, so rows allocated in turn are aligned alike, and no vector straddles two lines.
   */
  public static int capacity(int entries) {
    return (lanes(entries) + 1) / 8 * 8 + 6;
  }

  /** Returns rows of zeros with the {@link #capacity} for so many entries. */
  public static double[][] matrix(int rows, int entries) {
    double[][] matrix = new double[rows][];
    for (int r = 0; r < rows; r++) {
      matrix[r] = new double[capacity(entries)];
    }
    return matrix;
  }

  /** Replaces (a, b) with (a + bw, a - bw). */
  public static void ntt(double[] a, double[] b, double w, double p, int n) {
    double ratio = w / p;
    for (int i = 0; i < n; i++) {
      double product = Doubles.multiply(b[i], w, ratio, p);
      double kept = a[i];
      a[i] = kept + product;
      b[i] = kept - product;
    }
  }

  /** Replaces (a, b) with (a + b, (a - b)w). */
  public static void inverseNtt(double[] a, double[] b, double w, double p, int n) {
    double ratio = w / p;
    for (int i = 0; i < n; i++) {
      double first = a[i];
      double second = b[i];
      a[i] = first + second;
      b[i] = Doubles.multiply(first - second, w, ratio, p);
    }
  }

  /** Does what {@link #inverseNtt} does, and reduces the sum. */
  public static void inverseNttReduced(double[] a, double[] b, double w, double p, int n) {
    double ratio = w / p;
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      double first = a[i];
      double second = b[i];
      a[i] = Doubles.reduce(first + second, p, reciprocal);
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

  /** Sets {@code out = x * w}, for a w of magnitude 0.6p at most. */
  public static void multiply(double[] x, double[] w, double p, double[] out, int n) {
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      double factor = w[i];
      out[i] = Doubles.multiply(x[i], factor, factor * reciprocal, p);
    }
  }

  /** Adds {@code x * w} to {@code sum} and reduces it, for a w of magnitude 0.6p at most. */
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

  /** Sets {@code out} to residues of x of magnitude p/2 + 1 at most. */
  public static void reduce(double[] x, double p, double[] out, int n) {
    double reciprocal = 1 / p;
    for (int i = 0; i < n; i++) {
      out[i] = Doubles.reduce(x[i], p, reciprocal);
    }
  }

  /** Transposes the square of a side, a multiple of 4, that starts at row {@code start}. */
  public static void transpose(double[][] matrix, int start, int side) {
    for (int r = 0; r < side; r += 4) {
      for (int i = r; i < r + 3; i++) {
        for (int j = i + 1; j < r + 4; j++) {
          swap(matrix[start + i], j, matrix[start + j], i);
        }
      }
      transposeStrip(matrix, start, r, side);
    }
  }

  /** Exchanges four rows with four columns, beyond their square on the diagonal. */
  private static void transposeStrip(double[][] matrix, int start, int r, int side) {
    double[] r0 = matrix[start + r];
    double[] r1 = matrix[start + r + 1];
    double[] r2 = matrix[start + r + 2];
    double[] r3 = matrix[start + r + 3];
    for (int c = r + 4; c < side; c++) {
      double[] row = matrix[start + c];
      swap(r3, c, row, r + 3);
      swap(r0, c, row, r);
      swap(r1, c, row, r + 1);
      swap(r2, c, row, r + 2);
    }
  }

  private static void swap(double[] a, int i, double[] b, int j) {
    double first = a[i];
    a[i] = b[j];
    b[j] = first;
  }
}
