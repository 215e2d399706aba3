package dev.interp.internal.kernel.logtable;

/**
 * The quadratic formulas for polynomials over GF(2^k), k up to 16, on arrays of elements. A
 * <em>gap</em> is the difference x - node, and a product of many gaps is a sum of logarithms.
 * Immutable.
 */
public final class LogLoops {
  private final Logarithms tables;

  /** Prepares the loops. */
  public LogLoops(Logarithms tables) {
    this.tables = tables;
  }

  /** Returns the table look-ups that {@link #gapProducts} takes. */
  public static long lookups(long[] points, long[] nodes) {
    return Subspace.steps(points, nodes);
  }

  /** Returns the coefficients from {@code from} up to {@code to} of a product of polynomials. */
  public long[] convolve(long[] first, long[] second, int from, int to) {
    int[] a = tables.of(first);
    int[] b = tables.of(second);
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
    int[] logs = tables.of(f);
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
    if (Subspace.pays(points, nodes)) {
      return new Subspace(tables, points, nodes).gapProducts(points, nodes);
    }
    long[] products = new long[points.length];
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
    return tables.reduce(sum);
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
      products[i] = tables.exp[log[(int) weights[members[i]]] + tables.reduce(sum)];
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
    if (Subspace.pays(points, nodes)) {
      return new Subspace(tables, points, nodes).numerators(points, nodes, scales);
    }
    int[] logs = tables.of(scales);
    long[] numerators = new long[points.length];
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = numerator(points[i], nodes, logs);
    }
    return numerators;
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
    return exp[log[sum] + tables.reduce(all)];
  }
}
