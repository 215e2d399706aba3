package dev.interp.internal.kernel.word;

import java.util.Arrays;

/**
 * The quadratic formulas of Lagrange interpolation modulo a prime below 2^64, on arrays of
 * canonical residues. A <em>gap</em> is the difference x - node. Each loop keeps independent chains
 * of products going, so that none waits for the one before. Immutable.
 */
public final class NodeLoops {
  /** Up to this many power sums, tables of powers do not repay their making. */
  private static final int FEW_POWERS = 8;

  /**
   * The points in one call of a loop. A new JVM compiles it after a hundred calls, however long.
   */
  private static final int RUN = 64;

  private final WordMontgomery montgomery;
  private final long[] radixPowers;

  /** Prepares the loops. */
  public NodeLoops(WordMontgomery montgomery) {
    this.montgomery = montgomery;
    radixPowers = montgomery.powers(1, montgomery.radix, Long.SIZE);
  }

  /** Returns R^k, which makes up for k of Montgomery's products. */
  private long radixPower(int k) {
    WordMontgomery m = montgomery;
    return m.signed(k < radixPowers.length ? radixPowers[k] : m.modulus.power(m.radix, k));
  }

  /**
   * Multiplies each entry of {@code products} by the gaps from its point to the nodes other than
   * itself. Overwrites the points.
   */
  public void timesGaps(long[] products, long[] points, long[] nodes) {
    WordMontgomery m = montgomery;
    long factor = radixPower(nodes.length + 1);
    int odd = nodes.length & 1;
    long first = odd == 1 ? m.prepare(nodes[0]) : 0;
    for (int i = 0; i < products.length; i++) {
      points[i] = m.prepare(points[i]);
      long product = m.product(m.signed(products[i]), factor);
      products[i] = odd == 1 ? m.timesGap(product, points[i], first) : product;
    }
    for (int from = 0, to; from < products.length; from = to) {
      to = from + Math.min(RUN, products.length - from);
      for (int j = odd; j != nodes.length; j += 2) {
        timesTwoGaps(m, products, points, from, to, m.prepare(nodes[j]), m.prepare(nodes[j + 1]));
      }
    }
    for (int i = 0; i < products.length; i++) {
      products[i] = m.canonical(products[i]);
    }
  }

  private static void timesTwoGaps(
      WordMontgomery m, long[] products, long[] points, int from, int to, long first, long second) {
    for (int i = from; i != to; i++) {
      products[i] = m.timesGap(m.timesGap(products[i], points[i], first), points[i], second);
    }
  }

  /** Returns the Lagrange basis at x: each weight times the gaps to all the other nodes. */
  public long[] lagrange(long x, long[] nodes, long[] weights) {
    WordMontgomery m = montgomery;
    int n = nodes.length;
    long[] products = weights.clone();
    // The prefix and suffix products run from the two ends at once, and cross in the middle.
    long prefix = 1;
    long suffix = radixPower(n + 1);
    for (int i = 0, j = n - 1; j >= 0; i++, j--) {
      prefix = passNode(m, products, i, prefix, x, nodes[i]);
      suffix = passNode(m, products, j, suffix, x, nodes[j]);
    }
    return products;
  }

  /**
   * Multiplies entry i by a running product, and returns that times the node's gap. A new JVM
   * compiles a method after 200 calls, but a loop only after 60,000 turns.
   */
  private static long passNode(
      WordMontgomery m, long[] products, int i, long running, long x, long node) {
    products[i] = m.canonical(m.product(running, m.signed(products[i])));
    return m.product(running, m.gap(x, node));
  }

  /** Returns the value at x of the polynomial with these values at the nodes. */
  public long valueAt(long x, long[] nodes, long[] weights, long[] values) {
    return numerator(x, nodes, terms(weights, values), radixPower((nodes.length | 1) + 1));
  }

  /** Returns the value at each point of the polynomial with these values at the nodes. */
  public long[] valuesAt(long[] points, long[] nodes, long[] weights, long[] values) {
    long[] terms = terms(weights, values);
    long factor = radixPower((nodes.length | 1) + 1);
    long[] image = new long[points.length];
    for (int i = 0; i < image.length; i++) {
      image[i] = numerator(points[i], nodes, terms, factor);
    }
    return image;
  }

  /** Returns each weight times its value over R, reduced. */
  private long[] terms(long[] weights, long[] values) {
    WordMontgomery m = montgomery;
    long[] terms = new long[weights.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = m.product(m.signed(weights[i]), m.signed(values[i]));
    }
    return terms;
  }

  /**
   * Returns the numerator of the sum of the fractions term / (x - node), times the factor that
   * makes up for its products. Adding two fractions at a time halves the chain.
   */
  private long numerator(long x, long[] nodes, long[] terms, long factor) {
    WordMontgomery m = montgomery;
    int odd = nodes.length & 1;
    long sum = odd == 1 ? terms[0] : 0;
    long prefix = odd == 1 ? m.gap(x, nodes[0]) : 1;
    for (int j = odd; j < nodes.length - 1; j += 2) {
      long gap = m.gap(x, nodes[j]);
      long next = m.gap(x, nodes[j + 1]);
      long bottom = m.product(gap, next);
      sum = m.productSum(sum, bottom, m.productSum(terms[j], next, terms[j + 1], gap), prefix);
      prefix = m.product(prefix, bottom);
    }
    return m.canonical(m.product(sum, factor));
  }

  /**
   * Returns the sum of s_i x_i^k over the points x_i and scales s_i, for each k below the count.
   */
  public long[] powerSums(long[] points, long[] scales, int count, DotProducts dots) {
    WordMontgomery m = montgomery;
    long[] sums = new long[count];
    if (count <= FEW_POWERS) {
      for (int i = 0; i < points.length; i++) {
        long point = m.toMontgomery(points[i]);
        long term = m.signed(scales[i]);
        for (int k = 0; k != count; k++, term = m.product(term, point)) {
          sums[k] = m.modulus.add(sums[k], m.canonical(term));
        }
      }
      return sums;
    }
    // With baby steps x^j and giant steps s x^(kb), each sum is one dot product.
    long[][] babies = new long[(int) Math.sqrt(count)][];
    long[] power = new long[points.length];
    Arrays.fill(power, 1);
    for (int j = 0; j < babies.length; j++) {
      babies[j] = dots.signed(power);
      power = j == 0 ? points : m.modulus.multiplyEach(power.clone(), points);
    }
    long[] giant = scales.clone();
    for (int start = 0; start < count; start += babies.length) {
      long[] terms = dots.signed(start == 0 ? giant : m.modulus.multiplyEach(giant, power));
      for (int k = start; k < Math.min(count, start + babies.length); k++) {
        sums[k] = dots.dot(terms, 0, babies[k - start], 0, terms.length);
      }
    }
    return sums;
  }

  /**
   * Writes (f - f(z)) / (X - z) at the nodes, none of which is z, and returns f(z).
   *
   * <p>This is a batch inversion of the gaps, whose way forward also adds up f(z).
   */
  public long quotient(long z, long[] nodes, long[] weights, long[] values, long[] out) {
    WordMontgomery m = montgomery;
    int n = nodes.length;
    long prefix = 1;
    long sum = 0;
    for (int i = 0; i < n; i++) {
      long gap = m.gap(z, nodes[i]);
      out[i] = prefix;
      sum = m.productSum(sum, gap, m.product(m.signed(weights[i]), m.signed(values[i])), prefix);
      prefix = m.product(prefix, gap);
    }
    long value = m.canonical(m.product(sum, radixPower(n + 2)));
    long inverse = m.toMontgomery(m.modulus.inverse(m.canonical(prefix)));
    for (int i = n - 1; i >= 0; i--) {
      out[i] = m.canonical(m.product(m.product(inverse, out[i]), m.gap(value, values[i])));
      inverse = m.product(inverse, m.gap(z, nodes[i]));
    }
    return value;
  }
}
