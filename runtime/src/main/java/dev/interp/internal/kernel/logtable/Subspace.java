package dev.interp.internal.kernel.logtable;

/**
 * Sums and products over all pairs of points and nodes in O(N log N), where all lie among the
 * elements from 0 up to N = 2^m. Those are closed under addition, which is an exclusive or.
 *
 * <p>The logarithm of a product of gaps is then a convolution under exclusive or, which the Walsh
 * transform diagonalizes. And if g takes s_i at the nodes and zero at the other elements, then at
 * those g' is the sum of s_i / (x - x_i). The derivative is taken in the basis of Lin, Chung and
 * Han: the products of the polynomials W_j, each of which vanishes below 2^j, is 1 at 2^j, and is
 * additive.
 */
final class Subspace {
  /** For each of N log2 N, the transforms measured about as long as this many look-ups. */
  private static final int STEPS = 2;

  private final Logarithms tables;
  private final int size;
  private final int levels;

  Subspace(Logarithms tables, long[] points, long[] nodes) {
    this.tables = tables;
    levels = levels(points, nodes);
    size = 1 << levels;
  }

  private static int levels(long[] points, long[] nodes) {
    long all = 0;
    for (long point : points) {
      all |= point;
    }
    for (long node : nodes) {
      all |= node;
    }
    return Long.SIZE - Long.numberOfLeadingZeros(all);
  }

  /** Returns the look-ups of the cheaper way: pair by pair, or by this class. */
  static long steps(long[] points, long[] nodes) {
    long pairs = (long) points.length * nodes.length;
    if (Math.min(points.length, nodes.length) <= 32) {
      return pairs;
    }
    int levels = levels(points, nodes);
    return Math.min(pairs, ((long) STEPS * (levels + 4)) << levels);
  }

  static boolean pays(long[] points, long[] nodes) {
    return steps(points, nodes) < (long) points.length * nodes.length;
  }

  /** Returns for each point the product of its gaps to the nodes, but for those of zero. */
  long[] gapProducts(long[] points, long[] nodes) {
    // The products may wrap around. The true result is below 2^16 2^16 2^31, and so is right.
    long[] counts = new long[size];
    long[] logs = new long[size];
    for (long node : nodes) {
      counts[(int) node]++;
    }
    for (int x = 1; x < size; x++) {
      logs[x] = tables.log[x];
    }
    walsh(counts);
    walsh(logs);
    for (int i = 0; i < size; i++) {
      logs[i] *= counts[i];
    }
    walsh(logs);
    long[] products = new long[points.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = tables.exp[tables.reduce(logs[(int) points[i]] >> levels)];
    }
    return products;
  }

  private static void walsh(long[] a) {
    int quarter = 1;
    for (; 4 * quarter <= a.length; quarter *= 4) {
      for (int k = 0; k < a.length / 4; k++) {
        int i = k + 3 * (k & -quarter);
        long sum = a[i] + a[i + quarter];
        long difference = a[i] - a[i + quarter];
        long upperSum = a[i + 2 * quarter] + a[i + 3 * quarter];
        long upperDifference = a[i + 2 * quarter] - a[i + 3 * quarter];
        a[i] = sum + upperSum;
        a[i + quarter] = difference + upperDifference;
        a[i + 2 * quarter] = sum - upperSum;
        a[i + 3 * quarter] = difference - upperDifference;
      }
    }
    for (int i = 0; i < a.length - quarter; i++) {
      long first = a[i];
      a[i] = first + a[i + quarter];
      a[i + quarter] = first - a[i + quarter];
    }
  }

  /** Does what {@link LogLoops#numerators} does. */
  long[] numerators(long[] points, long[] nodes, long[] scales) {
    char[] g = new char[size];
    for (int i = 0; i < nodes.length; i++) {
      g[(int) nodes[i]] = (char) scales[i];
    }
    differentiate(g);
    for (int i = 0; i < nodes.length; i++) {
      g[(int) nodes[i]] = (char) scales[i];
    }
    long[] products = gapProducts(points, nodes);
    for (int i = 0; i < products.length; i++) {
      products[i] = tables.multiply(products[i], g[(int) points[i]]);
    }
    return products;
  }

  /** Replaces the values of a polynomial with those of its derivative. */
  private void differentiate(char[] g) {
    // Row j has W_j at each power of two, and slopes[j] is its constant derivative.
    int[][] atPowers = new int[levels][levels];
    int[] slopes = new int[levels];
    for (int j = 0; j < levels; j++) {
      int[] row = atPowers[j];
      for (int l = j; l < levels; l++) {
        row[l] = j == 0 ? 1 << l : tables.multiply(atPowers[j - 1][l], atPowers[j - 1][l] ^ 1);
      }
      int unit = tables.inverse(row[j]);
      for (int l = j; l < levels; l++) {
        row[l] = tables.multiply(row[l], unit);
      }
      slopes[j] = j == 0 ? 1 : tables.multiply(slopes[j - 1], unit);
    }
    for (int j = 0; j < levels; j++) {
      pass(g, j, atPowers[j], true);
    }
    // With each basis polynomial scaled by its slopes, the product rule only adds.
    int[] scales = new int[size];
    for (int i = 1; i < size; i++) {
      int sum = scales[i & (i - 1)] + tables.log[slopes[Integer.numberOfTrailingZeros(i)]];
      scales[i] = sum < tables.order ? sum : sum - tables.order;
      g[i] = tables.exp[tables.log[g[i]] + scales[i]];
    }
    for (int i = 1; i < size; i++) {
      int width = Integer.lowestOneBit(i);
      for (int k = i - width; k < i; k++) {
        g[k] ^= g[k + width];
      }
    }
    // That has added g itself to g', which changes no value where g is zero.
    for (int i = 1; i < size; i++) {
      g[i] = tables.exp[tables.log[g[i]] + tables.order - scales[i]];
    }
    for (int j = levels - 1; j >= 0; j--) {
      pass(g, j, atPowers[j], false);
    }
  }

  /** Splits each a + b W_j into its forms on the halves of a block, or joins them again. */
  private void pass(char[] g, int level, int[] atPowers, boolean joins) {
    int half = 1 << level;
    int[] log = tables.log;
    char[] exp = tables.exp;
    int[] steps = new int[levels + 1];
    for (int l = level + 1; l < levels; l++) {
      steps[l] = steps[l - 1] ^ atPowers[l];
    }
    for (int start = 0, skew = 0; start < size; ) {
      int factor = log[skew];
      for (int i = start; i < start + half; i++) {
        int second = joins ? g[i] ^ g[i + half] : g[i + half];
        int first = g[i] ^ exp[log[second] + factor];
        g[i] = (char) first;
        g[i + half] = (char) (joins ? second : first ^ second);
      }
      start += 2 * half;
      skew ^= steps[Integer.numberOfTrailingZeros(start)];
    }
  }
}
