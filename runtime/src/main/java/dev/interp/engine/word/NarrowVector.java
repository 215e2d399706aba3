package dev.interp.engine.word;

import static dev.interp.engine.word.NarrowSpace.canonical;
import static dev.interp.engine.word.NarrowSpace.reduce;

import dev.interp.engine.vector.Vector;
import java.util.Arrays;

/**
 * A vector modulo an odd prime below 2^31. Inside a loop, residues are signed and below p in size,
 * and each {@link NarrowSpace#reduce reduction} divides by 2^32; a first factor makes up for them.
 */
final class NarrowVector extends WordVector {
  /** From this many points on, loops run across them. Shorter ones would teach the JIT not to. */
  private static final int LANES = 32;

  private final NarrowSpace space;

  NarrowVector(NarrowSpace space, long[] entries) {
    super(space, entries);
    this.space = space;
  }

  @Override
  public Vector<Long> multiply(Vector<Long> other) {
    if (size() < LANES) {
      return super.multiply(other);
    }
    multiplyLanes(entries, entries(other), space.p, space.inverse);
    scaleLanes(entries, space.radixPower(2), space.p, space.inverse);
    return this;
  }

  @Override
  public Vector<Long> scale(Long factor) {
    if (size() < LANES) {
      return super.scale(factor);
    }
    long lifted = space.modulus.multiply(factor, space.radixPower(1));
    scaleLanes(entries, lifted, space.p, space.inverse);
    return this;
  }

  private static void multiplyLanes(long[] a, long[] b, long p, long inverse) {
    for (int i = 0; i < a.length; i++) {
      a[i] = reduce(a[i] * b[i], p, inverse);
    }
  }

  private static void scaleLanes(long[] a, long factor, long p, long inverse) {
    for (int i = 0; i < a.length; i++) {
      a[i] = canonical(reduce(a[i] * factor, p, inverse), p);
    }
  }

  @Override
  public Vector<Long> split(Vector<Long> twiddles) {
    new NarrowButterflies(space, twiddles).split(entries);
    return this;
  }

  @Override
  public Vector<Long> join(Vector<Long> twiddles) {
    new NarrowButterflies(space, twiddles).join(entries);
    return this;
  }

  @Override
  public Vector<Long> gapProducts(Vector<Long> nodes) {
    long[] products = new long[size()];
    long p = space.p;
    long inverse = space.inverse;
    if (size() < LANES) {
      long first = space.radixPower(nodes.size());
      for (int i = 0; i < products.length; i++) {
        products[i] = gapProduct(first, entries[i], entries(nodes), p, inverse);
      }
    } else {
      Arrays.fill(products, 1);
      for (long node : entries(nodes)) {
        gapLanes(products, entries, node, p, inverse);
      }
      scaleLanes(products, space.radixPower(nodes.size() + 1), p, inverse);
    }
    return space.wrap(products);
  }

  private static long gapProduct(long first, long x, long[] nodes, long p, long inverse) {
    int n = nodes.length;
    long product = n % 2 == 1 ? reduce(first * unit(x - nodes[n - 1]), p, inverse) : first;
    for (int j = 0; j < n - 1; j += 2) {
      long pair = reduce(unit(x - nodes[j]) * unit(x - nodes[j + 1]), p, inverse);
      product = reduce(product * pair, p, inverse);
    }
    return canonical(product, p);
  }

  private static void gapLanes(long[] products, long[] points, long node, long p, long inverse) {
    for (int i = 0; i < products.length; i++) {
      products[i] = reduce(products[i] * unit(points[i] - node), p, inverse);
    }
  }

  /** Returns the gap, or 1 for a gap of zero, the only one whose sign taking 1 away changes. */
  private static long unit(long gap) {
    return gap + (((gap - 1) ^ gap) >>> 63);
  }

  @Override
  public Vector<Long> numerators(Vector<Long> nodes, Vector<Long> scales) {
    long[] xs = entries(nodes);
    long[] s = entries(scales);
    long p = space.p;
    long inverse = space.inverse;
    long[] sums = new long[size()];
    if (size() < LANES) {
      long first = space.radixPower(xs.length);
      for (int i = 0; i < sums.length; i++) {
        sums[i] = numerator(first, entries[i], xs, s, p, inverse);
      }
    } else {
      long[] prefixes = new long[size()];
      Arrays.fill(prefixes, 1);
      for (int j = 0; j < xs.length; j++) {
        sumLanes(sums, prefixes, entries, xs[j], s[j], p, inverse);
        prefixLanes(prefixes, entries, xs[j], p, inverse);
      }
      scaleLanes(sums, space.radixPower(xs.length + 1), p, inverse);
    }
    return space.wrap(sums);
  }

  /**
   * Adds two fractions at a time, which halves the chain. A sum of two products may reach 2p^2, so
   * each is brought to (-p, p) by {@link #reduceSum}.
   */
  private static long numerator(
      long first, long x, long[] nodes, long[] scales, long p, long inverse) {
    int odd = nodes.length % 2;
    long sum = odd == 1 ? reduce(first * scales[0], p, inverse) : 0;
    long prefix = odd == 1 ? reduce(first * (x - nodes[0]), p, inverse) : first;
    for (int j = odd; j < nodes.length; j += 2) {
      long gap = x - nodes[j];
      long next = x - nodes[j + 1];
      long top = reduceSum(scales[j] * next + scales[j + 1] * gap, p, inverse);
      long bottom = reduce(gap * next, p, inverse);
      sum = reduceSum(sum * bottom + top * prefix, p, inverse);
      prefix = reduce(prefix * bottom, p, inverse);
    }
    return canonical(sum, p);
  }

  /**
   * Reduces a t below 2p^2 in size. Its upper half is below p in size, and that of the multiple of
   * p, taken with the same sign, is too; so their difference is.
   */
  private static long reduceSum(long t, long p, long inverse) {
    long quotient = ((t * inverse) >>> Integer.SIZE) + ((t >> 63) << Integer.SIZE);
    return (t - quotient * p) >> Integer.SIZE;
  }

  private static void sumLanes(
      long[] sums, long[] prefixes, long[] points, long node, long scale, long p, long inverse) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] = reduceSum(sums[i] * (points[i] - node) + scale * prefixes[i], p, inverse);
    }
  }

  private static void prefixLanes(long[] prefixes, long[] points, long node, long p, long inverse) {
    for (int i = 0; i < prefixes.length; i++) {
      prefixes[i] = reduce(prefixes[i] * (points[i] - node), p, inverse);
    }
  }
}
