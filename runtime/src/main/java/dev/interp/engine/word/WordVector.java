package dev.interp.engine.word;

import dev.interp.engine.vector.LongVector;
import dev.interp.engine.vector.Vector;
import dev.interp.internal.ntt.Products;
import dev.interp.internal.word.Modulus;
import dev.interp.internal.word.Schoolbook;
import java.util.Arrays;

/**
 * A vector modulo a prime below 2^64. A product takes some ten cycles but a new one can start every
 * few, so each loop keeps several independent chains of them going.
 */
class WordVector extends LongVector {
  /** The chains of a batch inversion. */
  private static final int CHAINS = 8;

  /** Of the shorter factor, or the range. Lazy sums measured level with a transform about here. */
  private static final int DIRECT_LENGTH = 96;

  private final WordSpace space;
  private final Modulus modulus;

  WordVector(WordSpace space, long[] entries) {
    super(entries);
    this.space = space;
    modulus = space.modulus;
  }

  @Override
  public final WordSpace space() {
    return space;
  }

  @Override
  public final Vector<Long> add(Vector<Long> other) {
    Modulus m = modulus;
    long[] a = entries;
    long[] b = entries(other);
    for (int i = 0; i < a.length; i++) {
      a[i] = m.add(a[i], b[i]);
    }
    return this;
  }

  @Override
  public final Vector<Long> subtract(Vector<Long> other) {
    Modulus m = modulus;
    long[] a = entries;
    long[] b = entries(other);
    for (int i = 0; i < a.length; i++) {
      a[i] = m.subtract(a[i], b[i]);
    }
    return this;
  }

  @Override
  public final Vector<Long> subtractFrom(Long x) {
    Modulus m = modulus;
    long[] a = entries;
    long minuend = x;
    for (int i = 0; i < a.length; i++) {
      a[i] = m.subtract(minuend, a[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> multiply(Vector<Long> other) {
    Modulus m = modulus;
    long[] a = entries;
    long[] b = entries(other);
    for (int i = 0; i < a.length; i++) {
      a[i] = m.multiply(a[i], b[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> scale(Long factor) {
    Modulus m = modulus;
    long[] a = entries;
    long c = factor;
    for (int i = 0; i < a.length; i++) {
      a[i] = m.multiply(c, a[i]);
    }
    return this;
  }

  @Override
  public final Vector<Long> addScaled(int at, Long factor, Vector<Long> other) {
    Modulus m = modulus;
    long[] a = entries;
    long[] b = entries(other);
    long c = factor;
    for (int i = 0; i < b.length; i++) {
      a[at + i] = m.multiplyAdd(c, b[i], a[at + i]);
    }
    return this;
  }

  @Override
  public final Long dot(Vector<Long> other) {
    ProductSums sums = space.sums;
    return sums.dot(sums.signed(entries), 0, sums.signed(entries(other)), 0, entries.length);
  }

  @Override
  public final Vector<Long> invert() {
    invert(modulus, entries, entries.length < 4 * CHAINS ? 1 : CHAINS);
    return this;
  }

  /** Montgomery's trick, on interleaved chains whose products are then inverted the same way. */
  private static void invert(Modulus m, long[] a, int chains) {
    long[] before = new long[a.length];
    long[] products = new long[chains];
    Arrays.fill(products, 1);
    for (int i = 0; i < a.length; i++) {
      long product = products[i & (chains - 1)];
      before[i] = product;
      products[i & (chains - 1)] = a[i] == 0 ? product : m.multiply(product, a[i]);
    }
    if (chains == 1) {
      products[0] = m.inverse(products[0]);
    } else {
      invert(m, products, 1);
    }
    for (int i = a.length - 1; i >= 0; i--) {
      long entry = a[i];
      if (entry != 0) {
        long inverse = products[i & (chains - 1)];
        a[i] = m.multiply(inverse, before[i]);
        products[i & (chains - 1)] = m.multiply(inverse, entry);
      }
    }
  }

  @Override
  public final Vector<Long> runningProducts() {
    Modulus m = modulus;
    long[] a = entries;
    long product = 1;
    for (int i = 0; i < a.length; i++) {
      product = m.multiply(product, a[i]);
      a[i] = product;
    }
    return this;
  }

  @Override
  public Vector<Long> split(Vector<Long> twiddles) {
    WordButterflies.split(modulus, entries, entries(twiddles));
    return this;
  }

  @Override
  public Vector<Long> join(Vector<Long> twiddles) {
    WordButterflies.join(modulus, entries, entries(twiddles));
    return this;
  }

  @Override
  public final Vector<Long> times(Vector<Long> other, int from, int to) {
    if (Math.min(to - from, Math.min(size(), other.size())) <= DIRECT_LENGTH) {
      return timesDirectly(other, from, to);
    }
    return space
        .wrap(Products.multiply(modulus, head(entries, to), head(entries(other), to)))
        .copy(from, to);
  }

  private static long[] head(long[] a, int length) {
    return a.length <= length ? a : Arrays.copyOf(a, length);
  }

  @Override
  public final Vector<Long> timesDirectly(Vector<Long> other, int from, int to) {
    ProductSums sums = space.sums;
    long[] a = sums.signed(entries);
    long[] b = sums.signed(entries(other.reversed()));
    long[] product = new long[to - from];
    for (int k = from; k < Math.min(to, a.length + b.length - 1); k++) {
      int first = Math.max(0, k - b.length + 1);
      int count = Math.min(k + 1, a.length) - first;
      product[k - from] = sums.dot(a, first, b, b.length - 1 - k + first, count);
    }
    return space.wrap(product);
  }

  @Override
  public final Vector<Long> valuesOf(Vector<Long> coefficients) {
    long[] values = new long[size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Schoolbook.evaluate(modulus, entries(coefficients), entries[i]);
    }
    return space.wrap(values);
  }

  @Override
  public final Vector<Long> powerSums(Vector<Long> scales, int count) {
    // Baby steps x^j and giant steps s x^(kb) leave one lazy term for each pair.
    int steps = Math.max(1, (int) Math.sqrt(count));
    ProductSums sums = space.sums;
    long[][] babies = new long[steps][];
    Vector<Long> power = space.filled(size(), 1L);
    for (int j = 0; j < steps; j++) {
      babies[j] = sums.signed(entries(power));
      power = j == 0 ? this : power.copy().multiply(this);
    }
    long[] result = new long[count];
    Vector<Long> giant = scales.copy();
    for (int start = 0; start < count; start += steps) {
      long[] terms = sums.signed(entries(start == 0 ? giant : giant.multiply(power)));
      for (int k = start; k < Math.min(count, start + steps); k++) {
        result[k] = sums.dot(terms, 0, babies[k - start], 0, terms.length);
      }
    }
    return space.wrap(result);
  }

  @Override
  public Vector<Long> gapProducts(Vector<Long> nodes) {
    Modulus m = modulus;
    long[] points = entries;
    long[] products = new long[points.length];
    Arrays.fill(products, 1);
    for (long node : entries(nodes)) {
      for (int i = 0; i < points.length; i++) {
        long gap = m.subtract(points[i], node);
        products[i] = m.multiply(products[i], gap == 0 ? 1 : gap);
      }
    }
    return space.wrap(products);
  }

  @Override
  public final Vector<Long> cofactors(Long x) {
    Modulus m = modulus;
    long[] points = entries;
    long point = x;
    int n = points.length;
    long[] products = new long[n];
    long prefix = 1;
    long suffix = 1;
    for (int i = 0, j = n - 1; i < j; i++, j--) {
      products[i] = prefix;
      products[j] = suffix;
      prefix = m.multiply(prefix, m.subtract(point, points[i]));
      suffix = m.multiply(suffix, m.subtract(point, points[j]));
    }
    if (n % 2 == 1) {
      long gap = m.subtract(point, points[n / 2]);
      products[n / 2] = m.multiply(prefix, suffix);
      prefix = m.multiply(prefix, gap);
      suffix = m.multiply(suffix, gap);
    }
    for (int i = (n + 1) / 2, j = n / 2 - 1; j >= 0; i++, j--) {
      products[i] = m.multiply(products[i], prefix);
      products[j] = m.multiply(products[j], suffix);
      prefix = m.multiply(prefix, m.subtract(point, points[i]));
      suffix = m.multiply(suffix, m.subtract(point, points[j]));
    }
    return space.wrap(products);
  }

  @Override
  public Vector<Long> numerators(Vector<Long> nodes, Vector<Long> scales) {
    long[] numerators = new long[size()];
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = numerator(modulus, entries[i], entries(nodes), entries(scales));
    }
    return space.wrap(numerators);
  }

  private static long numerator(Modulus m, long x, long[] nodes, long[] scales) {
    long sum = 0;
    long prefix = 1;
    for (int j = 0; j < nodes.length; j++) {
      long gap = m.subtract(x, nodes[j]);
      sum = m.multiplyAdd(gap, sum, m.multiply(scales[j], prefix));
      prefix = m.multiply(gap, prefix);
    }
    return sum;
  }
}
