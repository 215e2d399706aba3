package dev.interp.internal.kernel.logtable;

import dev.interp.internal.kernel.word.Unsigned;
import dev.interp.internal.shard.LogTables;
import dev.interp.internal.shard.SubspaceTransform;

/**
 * The direct formulas for polynomials over GF(2^k), k up to 16, on arrays of elements. A
 * <em>gap</em> is the difference x - node, and a product of many gaps is a sum of logarithms.
 * Immutable.
 */
public final class LogLoops {
  /** For each of N log2 N, the transforms measured about as long as this many look-ups. */
  private static final int TRANSFORM_LOOKUPS = 2;

  private final LogTables tables;

  /** Prepares the loops. */
  public LogLoops(LogTables tables) {
    this.tables = tables;
  }

  /**
   * Returns the look-ups of {@link #gapProducts}: pair by pair, or by transforms if that is less.
   */
  public static long lookups(long[] points, long[] nodes) {
    long pairs = (long) points.length * nodes.length;
    if (Math.min(points.length, nodes.length) <= 32) {
      return pairs;
    }
    int size = subspace(points, nodes);
    return Math.min(pairs, (long) TRANSFORM_LOOKUPS * size * (Unsigned.bitLength(size) + 3));
  }

  private static boolean transformsPay(long[] points, long[] nodes) {
    return lookups(points, nodes) < (long) points.length * nodes.length;
  }

  /** Returns the least power of two above these elements. Those below it are a subspace. */
  private static int subspace(long[] points, long[] nodes) {
    long all = 0;
    for (long point : points) {
      all |= point;
    }
    for (long node : nodes) {
      all |= node;
    }
    return 1 << Unsigned.bitLength(all);
  }

  static int[] logs(LogTables tables, long[] elements) {
    int[] logs = new int[elements.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = tables.log[(int) elements[i]];
    }
    return logs;
  }

  /** Returns a sum of logarithms modulo the order. A division of ints is the faster one. */
  private int reduce(long sum) {
    return sum == (int) sum ? (int) sum % tables.order : (int) (sum % tables.order);
  }

  /** Returns the coefficients from {@code from} up to {@code to} of a product of polynomials. */
  public long[] convolve(long[] first, long[] second, int from, int to) {
    int[] a = logs(tables, first);
    int[] b = logs(tables, second);
    char[] exp = tables.exp;
    long[] product = new long[to - from];
    for (int k = from; k < Math.min(to, a.length + b.length - 1); k++) {
      int sum = 0;
      for (int i = Math.max(0, k - b.length + 1), end = Math.min(k + 1, a.length); i < end; i++) {
        sum ^= exp[a[i] + b[k - i]];
      }
      product[k - from] = sum;
    }
    return product;
  }

  /** Returns the value at each point of the polynomial with the coefficients f, lowest first. */
  public long[] values(long[] points, long[] f) {
    int[] logs = logs(tables, f);
    char[] exp = tables.exp;
    int order = tables.order;
    long[] values = new long[points.length];
    for (int i = 0; i < values.length && f.length > 0; i++) {
      int step = tables.log[(int) points[i]];
      int sum = (int) f[0];
      for (int k = 1, power = step; k < logs.length && step < order; k++) {
        sum ^= exp[logs[k] + power];
        power += step - order;
        power += (power >> 31) & order;
      }
      values[i] = sum;
    }
    return values;
  }

  /**
   * Returns the sum of s_i x_i^k over the points x_i and scales s_i, for each k below the count.
   */
  public long[] powerSums(long[] points, long[] scales, int count) {
    char[] exp = tables.exp;
    int order = tables.order;
    long[] sums = new long[count];
    for (int i = 0; i < scales.length && count > 0; i++) {
      int step = tables.log[(int) points[i]];
      int first = tables.log[(int) scales[i]];
      sums[0] ^= scales[i];
      for (int k = 1, power = step; k < count && step < order; k++) {
        sums[k] ^= exp[first + power];
        power += step - order;
        power += (power >> 31) & order;
      }
    }
    return sums;
  }

  /** Returns for each point the product of its gaps to the nodes other than itself. */
  public long[] gapProducts(long[] points, long[] nodes) {
    long[] products = new long[points.length];
    if (transformsPay(points, nodes)) {
      int[] narrow = new int[nodes.length];
      for (int j = 0; j < narrow.length; j++) {
        narrow[j] = (int) nodes[j];
      }
      int[] logs = tables.logGapProducts(narrow, subspace(points, nodes));
      for (int i = 0; i < products.length; i++) {
        products[i] = tables.exp[logs[(int) points[i]]];
      }
      return products;
    }
    for (int i = 0; i < products.length; i++) {
      products[i] = tables.exp[logOfGaps(points[i], nodes)];
    }
    return products;
  }

  /** The logarithm of zero is a multiple of the order, so a gap of zero counts as 1. */
  private int logOfGaps(long x, long[] nodes) {
    int[] log = tables.log;
    long sum = 0;
    for (long node : nodes) {
      sum += log[(int) (x ^ node)];
    }
    return reduce(sum);
  }

  /** Returns each member's weight times its gaps to the absent nodes, of which there are few. */
  public long[] weightsWithout(long[] nodes, long[] weights, int[] members, int[] absent) {
    int[] log = tables.log;
    long[] products = new long[members.length];
    for (int i = 0; i < products.length; i++) {
      long x = nodes[members[i]];
      int sum = 0;
      for (int j = 0; j != absent.length; j++) {
        sum += log[(int) (x ^ nodes[absent[j]])];
      }
      products[i] = tables.exp[log[(int) weights[members[i]]] + reduce(sum)];
    }
    return products;
  }

  /** Returns the Lagrange basis at x: each weight times the gaps to all the other nodes. */
  public long[] lagrange(long x, long[] nodes, long[] weights) {
    int all = logOfGaps(x, nodes);
    int[] log = tables.log;
    long[] basis = new long[nodes.length];
    for (int i = 0; i < basis.length; i++) {
      if (nodes[i] == x) {
        return lagrangeAtNode(i, all, nodes, weights);
      }
      int cofactor = all - log[(int) (x ^ nodes[i])];
      basis[i] = tables.exp[log[(int) weights[i]] + cofactor + ((cofactor >> 31) & tables.order)];
    }
    return basis;
  }

  /** Every other entry has a gap of zero, and so has this one if its node comes again. */
  private long[] lagrangeAtNode(int index, int logOfGaps, long[] nodes, long[] weights) {
    long[] basis = new long[nodes.length];
    for (int i = index + 1; i < nodes.length; i++) {
      if (nodes[i] == nodes[index]) {
        return basis;
      }
    }
    basis[index] = tables.exp[tables.log[(int) weights[index]] + logOfGaps];
    return basis;
  }

  /** Writes (f - f(z)) / (X - z) at the nodes, none of which is z, given f there and at z. */
  public void quotient(long z, long value, long[] nodes, long[] values, long[] out) {
    int[] log = tables.log;
    for (int i = 0; i < out.length; i++) {
      int inverse = tables.order - log[(int) (z ^ nodes[i])];
      out[i] = tables.exp[log[(int) (value ^ values[i])] + inverse];
    }
  }

  /** Returns at each point the numerator of the sum of the fractions scale / (x - node). */
  public long[] numerators(long[] points, long[] nodes, long[] scales) {
    if (transformsPay(points, nodes)) {
      return numeratorsByTransform(points, nodes, scales);
    }
    int[] logs = logs(tables, scales);
    long[] numerators = new long[points.length];
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = numerator(points[i], nodes, logs);
    }
    return numerators;
  }

  /**
   * If g is each node's scale there, and zero on the rest of the subspace, then on that rest g' is
   * the sum of the fractions.
   */
  private long[] numeratorsByTransform(long[] points, long[] nodes, long[] scales) {
    char[] g = new char[subspace(points, nodes)];
    scatter(scales, nodes, g);
    new SubspaceTransform(tables, g.length).differentiate(g);
    // At a node, only its own fraction has no gap of zero in the numerator.
    scatter(scales, nodes, g);
    long[] products = gapProducts(points, nodes);
    for (int i = 0; i < products.length; i++) {
      products[i] = tables.multiply((int) products[i], g[(int) points[i]]);
    }
    return products;
  }

  private static void scatter(long[] values, long[] nodes, char[] out) {
    for (int j = 0; j < nodes.length; j++) {
      out[(int) nodes[j]] = (char) values[j];
    }
  }

  private int numerator(long x, long[] nodes, int[] scales) {
    int[] log = tables.log;
    char[] exp = tables.exp;
    int order = tables.order;
    long all = 0;
    int sum = 0;
    for (int j = 0; j < nodes.length; j++) {
      if (nodes[j] == x) {
        return exp[scales[j] + logOfGaps(x, nodes)];
      }
      int gap = log[(int) (x ^ nodes[j])];
      all += gap;
      sum ^= exp[scales[j] + order - gap];
    }
    return exp[log[sum] + reduce(all)];
  }
}
