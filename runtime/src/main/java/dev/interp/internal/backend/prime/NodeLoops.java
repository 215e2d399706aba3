package dev.interp.internal.backend.prime;

import java.util.Arrays;

/**
 * The loops over the gaps from a point to nodes, on canonical residues. A product takes some ten
 * cycles but a new one can start every few, so each loop keeps independent chains of them going.
 */
final class NodeLoops {
  private NodeLoops() {}

  /**
   * Multiplies each canonical entry of {@code products} by the gaps from its point to the nodes
   * other than itself. The points are {@link WordMontgomery#prepare prepared}.
   */
  static void timesGaps(WordMontgomery m, long[] products, long[] points, long[] nodes) {
    long factor = m.radixPower(nodes.length + 1);
    int odd = nodes.length & 1;
    long first = odd == 1 ? m.prepare(nodes[0]) : 0;
    for (int i = 0; i < products.length; i++) {
      long product = m.product(m.signed(products[i]), factor);
      products[i] = odd == 1 ? m.timesGap(product, points[i], first) : product;
    }
    for (int j = odd; j != nodes.length; j += 2) {
      timesTwoGaps(m, products, points, m.prepare(nodes[j]), m.prepare(nodes[j + 1]));
    }
    for (int i = 0; i < products.length; i++) {
      products[i] = m.canonical(products[i]);
    }
  }

  private static void timesTwoGaps(
      WordMontgomery m, long[] products, long[] points, long first, long second) {
    for (int i = 0; i < products.length; i++) {
      products[i] = m.timesGap(m.timesGap(products[i], points[i], first), points[i], second);
    }
  }

  /** Returns each weight times the product of x - node over all the other nodes. */
  static long[] lagrange(WordMontgomery m, long x, long[] nodes, long[] weights) {
    int n = nodes.length;
    long[] products = new long[n];
    long prefix = 1;
    long suffix = m.radixPower(n + 1);
    for (int i = 0; i < n / 2; i++) {
      int j = n - 1 - i;
      products[i] = m.product(prefix, m.signed(weights[i]));
      products[j] = m.product(suffix, m.signed(weights[j]));
      prefix = m.product(prefix, m.gap(x, nodes[i]));
      suffix = m.product(suffix, m.gap(x, nodes[j]));
    }
    if ((n & 1) == 1) {
      long gap = m.gap(x, nodes[n / 2]);
      products[n / 2] = m.canonical(m.product(m.product(prefix, m.signed(weights[n / 2])), suffix));
      prefix = m.product(prefix, gap);
      suffix = m.product(suffix, gap);
    }
    for (int i = (n + 1) / 2; i < n; i++) {
      int j = n - 1 - i;
      products[i] = m.canonical(m.product(products[i], prefix));
      products[j] = m.canonical(m.product(products[j], suffix));
      prefix = m.product(prefix, m.gap(x, nodes[i]));
      suffix = m.product(suffix, m.gap(x, nodes[j]));
    }
    return products;
  }

  /** Returns the products entry by entry, tight and divided by R, for {@link #numerator}. */
  static long[] terms(WordMontgomery m, long[] weights, long[] values) {
    long[] terms = new long[weights.length];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = m.product(m.signed(weights[i]), m.signed(values[i]));
    }
    return terms;
  }

  /** Returns the factor that makes up for the products of a {@link #numerator} with n terms. */
  static long numeratorFactor(WordMontgomery m, int n) {
    return m.radixPower((n | 1) + 1);
  }

  /**
   * Returns the numerator of the sum of the fractions term / (x - node). Adding two fractions at a
   * time halves the chain.
   */
  static long numerator(WordMontgomery m, long x, long[] nodes, long[] terms, long factor) {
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

  /** Returns the sum of s_i x_i^k for each k below {@code count}. */
  static long[] powerSums(WordMontgomery m, long[] points, long[] scales, int count) {
    long[] sums = new long[count];
    for (int i = 0; i < points.length; i++) {
      long point = m.lift(points[i]);
      long term = m.signed(scales[i]);
      for (int k = 0; k != count; k++, term = m.product(term, point)) {
        sums[k] = m.modulus.add(sums[k], m.canonical(term));
      }
    }
    return sums;
  }

  /**
   * Writes (f - f(z)) / (X - z) at the nodes, none of which is z, and returns f(z).
   *
   * <p>The way forward adds up f(z) and leaves the products of the gaps; the way back turns those
   * into the gaps' inverses, as {@link #invert} does.
   */
  static long quotient(
      WordMontgomery m, long z, long[] nodes, long[] weights, long[] values, long[] out) {
    int n = nodes.length;
    long prefix = 1;
    long sum = 0;
    for (int i = 0; i < n; i++) {
      long gap = m.gap(z, nodes[i]);
      out[i] = prefix;
      sum = m.productSum(sum, gap, m.product(m.signed(weights[i]), m.signed(values[i])), prefix);
      prefix = m.product(prefix, gap);
    }
    long value = m.canonical(m.product(sum, m.radixPower(n + 2)));
    long inverse = m.lift(m.modulus.inverse(m.canonical(prefix)));
    for (int i = n - 1; i >= 0; i--) {
      out[i] = m.canonical(m.product(m.product(inverse, out[i]), m.gap(value, values[i])));
      inverse = m.product(inverse, m.gap(z, nodes[i]));
    }
    return value;
  }

  /**
   * Replaces each entry that is not zero with its inverse, by Montgomery's trick, in which the
   * powers of R cancel. The products of a power of two of chains are inverted the same way.
   */
  static void invert(WordMontgomery m, long[] a, int chains) {
    long[] before = new long[a.length];
    long[] products = new long[chains];
    Arrays.fill(products, 1);
    for (int i = 0; i < a.length; i++) {
      long product = products[i & (chains - 1)];
      before[i] = product;
      products[i & (chains - 1)] = a[i] == 0 ? product : m.product(product, m.signed(a[i]));
    }
    for (int c = 0; c < chains; c++) {
      products[c] = m.canonical(products[c]);
    }
    if (chains == 1) {
      products[0] = m.modulus.inverse(products[0]);
    } else {
      invert(m, products, 1);
    }
    for (int c = 0; c < chains; c++) {
      products[c] = m.signed(products[c]);
    }
    for (int i = a.length - 1; i >= 0; i--) {
      if (a[i] != 0) {
        long inverse = products[i & (chains - 1)];
        products[i & (chains - 1)] = m.product(inverse, m.signed(a[i]));
        a[i] = m.canonical(m.product(inverse, before[i]));
      }
    }
  }
}
