package dev.interp.internal.kernel.carryless;

import java.util.Arrays;

/**
 * What {@link BinaryModulus} does, on longs, for an irreducible polynomial of degree below 63; and
 * the quadratic formulas on arrays of such elements. A <em>gap</em> is the difference x - node.
 */
public final class ShortModulus {
  /** Up to this many terms, a product of polynomials does not repay the splitting of its words. */
  public static final int FEW_TERMS = 25;

  /** A table for gaps of so many bits takes 32 MB. */
  private static final int MOST_LEVELS = 22;

  private final int bits;
  private final long tail;
  private final long reciprocal;

  /** Whether the tail is its own reciprocal, and is 1 + t^a + t^b + t^c, as is usual. */
  private final boolean sparse;

  // Those exponents. In a trinomial the last two are zero, and cancel.
  private final int first;
  private final int second;
  private final int third;

  /** Takes the same polynomial in the general form. */
  public ShortModulus(BinaryModulus modulus) {
    bits = modulus.bits();
    tail = modulus.tail[0];
    reciprocal = modulus.reciprocal[0];
    int[] exponents = Bits.exponents(modulus.tail);
    sparse =
        tail == reciprocal && tail % 2 == 1 && (exponents.length == 2 || exponents.length == 4);
    exponents = Arrays.copyOf(exponents, 4);
    first = exponents[1];
    second = exponents[2];
    third = exponents[3];
  }

  /** Returns {@code a * b}. */
  public long multiply(long a, long b) {
    return reduce(Clmul.low(a, b), high(a, b));
  }

  /** Returns the sum of the products, with one reduction. */
  public long dot(long[] a, long[] b) {
    long low = 0;
    long high = 0;
    for (int i = 0; i < a.length; i++) {
      low ^= Clmul.low(a[i], b[i]);
      high ^= high(a[i], b[i]);
    }
    return reduce(low, high);
  }

  private long high(long a, long b) {
    if (bits <= Integer.SIZE) {
      return 0;
    }
    // The lowest 65 - k bits of a factor cannot reach bit 64. Up to k = 48 the rest fit one word.
    int idle = Long.SIZE + 1 - bits;
    return bits <= 48
        ? Clmul.low(a >>> idle, b >>> idle) >>> (Long.SIZE - 2 * idle)
        : Clmul.high(a, b);
  }

  private long reduce(long low, long high) {
    long above = upper(low, high);
    long multiple;
    if (sparse) {
      long q =
          above ^ above >>> (bits - first) ^ above >>> (bits - second) ^ above >>> (bits - third);
      multiple = q ^ q << first ^ q << second ^ q << third;
    } else {
      long q = above ^ upper(Clmul.low(above, reciprocal), high(above, reciprocal));
      multiple = Clmul.low(q, tail);
    }
    return (low ^ multiple) & (-1L >>> -bits);
  }

  /** Returns two words over t^k. */
  private long upper(long low, long high) {
    return (low >>> bits) | (high << -bits);
  }

  /** Returns {@code a * point}, at half the cost for a short point. Branches on that. */
  private long timesPoint(long a, long point) {
    return reduce(Clmul.low(a, point), point >>> (Long.SIZE - bits) == 0 ? 0 : high(a, point));
  }

  /** Returns {@code 1 / a}, for an {@code a} that is not zero. */
  private long inverse(long a) {
    long u = a;
    long v = tail | (1L << bits);
    long g = 1;
    long h = 0;
    while (u > 1) {
      int shift = Long.numberOfLeadingZeros(v) - Long.numberOfLeadingZeros(u);
      // The swap is by masks, since no predictor can guess it.
      long swap = shift >> 31;
      long remainders = (u ^ v) & swap;
      long factors = (g ^ h) & swap;
      v ^= remainders;
      h ^= factors;
      u ^= remainders ^ (v << Math.abs(shift));
      g ^= factors ^ (h << Math.abs(shift));
    }
    return g;
  }

  /**
   * Inverts the entries that are not zero, by Montgomery's batch inversion. On 8 entries this
   * measured 2.9 times as fast as the inversion of {@link Planes planes}, and on 1,000 0.8 times.
   */
  public void invertAll(long[] a) {
    long[] before = new long[a.length];
    long product = 1;
    for (int i = 0; i < a.length; i++) {
      before[i] = product;
      product = a[i] == 0 ? product : multiply(product, a[i]);
    }
    long inverse = inverse(product);
    for (int i = a.length - 1; i >= 0; i--) {
      long entry = a[i];
      if (entry != 0) {
        a[i] = multiply(inverse, before[i]);
        inverse = multiply(inverse, entry);
      }
    }
  }

  /** Returns the coefficients from {@code from} up to {@code to} of a product of polynomials. */
  public long[] convolve(long[] a, long[] b, int from, int to) {
    long[] low = new long[to - from];
    long[] high = new long[to - from];
    if ((long) a.length * b.length > FEW_TERMS) {
      Clmul.addConvolution(a, b, from, low, high);
    } else {
      for (int i = 0; i < a.length; i++) {
        for (int j = Math.max(0, from - i); j < Math.min(b.length, to - i); j++) {
          low[i + j - from] ^= Clmul.low(a[i], b[j]);
          high[i + j - from] ^= high(a[i], b[j]);
        }
      }
    }
    for (int i = 0; i < low.length; i++) {
      low[i] = reduce(low[i], high[i]);
    }
    return low;
  }

  /** Returns the value at each point of the polynomial with the coefficients f, lowest first. */
  public long[] values(long[] points, long[] f) {
    long[] values = new long[points.length];
    Arrays.fill(values, f.length == 0 ? 0 : f[f.length - 1]);
    for (int k = f.length - 2; k >= 0; k--) {
      multiplyAdd(values, points, f[k]);
    }
    return values;
  }

  /**
   * Returns the sum of s_i x_i^k over the points x_i and scales s_i, for each k below the count.
   */
  public long[] powerSums(long[] points, long[] scales, int count) {
    long[] sums = new long[count];
    long[] terms = scales.clone();
    for (int i = 0; count > 0 && i < terms.length; i++) {
      sums[0] ^= terms[i];
    }
    for (int k = 1; k < count; k++) {
      sums[k] = multiplyAdd(terms, points, 0);
    }
    return sums;
  }

  /** Replaces each a with a x + c for its point x, and returns the sum of those. */
  private long multiplyAdd(long[] a, long[] points, long c) {
    long sum = 0;
    for (int i = 0; i < a.length; i++) {
      a[i] = timesPoint(a[i], points[i]) ^ c;
      sum ^= a[i];
    }
    return sum;
  }

  /** Returns for each point the product of its gaps to the nodes other than itself. */
  public long[] gapProducts(long[] points, long[] nodes) {
    long[] products = new long[points.length];
    Arrays.fill(products, 1);
    if (multiplications(points, nodes) < (long) points.length * nodes.length) {
      timesGapsToRange(products, points, nodes);
    } else {
      for (long node : nodes) {
        timesGaps(products, points, node);
      }
    }
    return products;
  }

  /** Returns about how many multiplications {@link #gapProducts} takes. */
  public static long multiplications(long[] points, long[] nodes) {
    long pairs = (long) points.length * nodes.length;
    for (int j = 1; j < nodes.length; j++) {
      if (nodes[j] != nodes[0] + j) {
        return pairs;
      }
    }
    int levels = levels(points, nodes);
    return levels > MOST_LEVELS
        ? pairs
        : Math.min(pairs, (1L << levels) + 2L * levels * points.length);
  }

  /** Returns the most bits that a gap can have. */
  private static int levels(long[] points, long[] range) {
    long all = range.length == 0 ? 0 : range[range.length - 1];
    for (long point : points) {
      all |= point;
    }
    return Long.SIZE - Long.numberOfLeadingZeros(all);
  }

  /**
   * A range is at most two aligned blocks of each size, and the gaps from a point to such a block
   * are an aligned block too. So a table of the blocks' products for each size serves all points.
   */
  private void timesGapsToRange(long[] products, long[] points, long[] range) {
    long[] blocks = new long[1 << levels(points, range)];
    for (int v = 0; v < blocks.length; v++) {
      blocks[v] = Math.max(1, v);
    }
    int from = (int) range[0];
    for (int level = 0, to = from + range.length; from < to; level++, from /= 2, to /= 2) {
      if (from % 2 == 1) {
        timesBlock(products, points, blocks, level, from++);
      }
      if (to % 2 == 1) {
        timesBlock(products, points, blocks, level, --to);
      }
      for (int v = 0; v < blocks.length >> (level + 1); v++) {
        blocks[v] = multiply(blocks[2 * v], blocks[2 * v + 1]);
      }
    }
  }

  private void timesBlock(long[] products, long[] points, long[] blocks, int level, int block) {
    for (int i = 0; i < products.length; i++) {
      products[i] = multiply(products[i], blocks[(int) (points[i] >> level) ^ block]);
    }
  }

  /** A method of its own, which a new JVM compiles sooner than a long loop. */
  private void timesGaps(long[] products, long[] points, long node) {
    for (int i = 0; i < products.length; i++) {
      long gap = points[i] ^ node;
      if (gap != 0) {
        products[i] = products[i] == 1 ? gap : timesPoint(products[i], gap);
      }
    }
  }

  /** Returns for each node the product of the gaps from x to all the other nodes. */
  public long[] cofactors(long x, long[] nodes) {
    int n = nodes.length;
    long[] products = new long[n];
    Arrays.fill(products, 1);
    for (int i = 1; i < n; i++) {
      long gap = nodes[i - 1] ^ x;
      products[i] = i == 1 ? gap : timesPoint(products[i - 1], gap);
    }
    long suffix = 1;
    for (int i = n - 2; i >= 0; i--) {
      long gap = nodes[i + 1] ^ x;
      suffix = i == n - 2 ? gap : timesPoint(suffix, gap);
      products[i] = i == 0 ? suffix : multiply(products[i], suffix);
    }
    return products;
  }
}
