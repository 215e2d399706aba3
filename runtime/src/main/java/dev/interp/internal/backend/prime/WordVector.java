package dev.interp.internal.backend.prime;

import dev.interp.internal.kernel.ntt.Products;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Schoolbook;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;
import java.util.Arrays;

/** A vector modulo a prime below 2^64. */
final class WordVector extends LongVector {
  /** The chains of a batch inversion. */
  private static final int CHAINS = 8;

  /** Of the shorter factor, or the range. Lazy sums measured level with a transform about here. */
  private static final int DIRECT_LENGTH = 96;

  /** Up to this many power sums, tables of powers do not repay their making. */
  private static final int FEW_POWERS = 8;

  private final WordSpace space;

  WordVector(WordSpace space, long[] entries) {
    super(entries);
    this.space = space;
  }

  @Override
  public WordSpace space() {
    return space;
  }

  @Override
  public Vector<Long> add(Vector<Long> other) {
    Modulus m = space.modulus;
    long[] a = entries;
    long[] b = entries(other);
    for (int i = 0; i < a.length; i++) {
      a[i] = m.add(a[i], b[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> subtract(Vector<Long> other) {
    Modulus m = space.modulus;
    long[] a = entries;
    long[] b = entries(other);
    for (int i = 0; i < a.length; i++) {
      a[i] = m.subtract(a[i], b[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> subtractFrom(Long x) {
    Modulus m = space.modulus;
    long[] a = entries;
    long minuend = x;
    for (int i = 0; i < a.length; i++) {
      a[i] = m.subtract(minuend, a[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> multiply(Vector<Long> other) {
    Modulus m = space.modulus;
    long[] a = entries;
    long[] b = entries(other);
    for (int i = 0; i < a.length; i++) {
      a[i] = m.multiply(a[i], b[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> scale(Long factor) {
    WordMontgomery m = space.montgomery;
    long[] a = entries;
    long c = m.lift(factor);
    for (int i = 0; i < a.length; i++) {
      a[i] = m.canonical(m.product(c, m.signed(a[i])));
    }
    return this;
  }

  @Override
  public Vector<Long> addScaled(int at, Long factor, Vector<Long> other) {
    Modulus m = space.modulus;
    long[] a = entries;
    long[] b = entries(other);
    long c = factor;
    for (int i = 0; i < b.length; i++) {
      a[at + i] = m.multiplyAdd(c, b[i], a[at + i]);
    }
    return this;
  }

  @Override
  public Long dot(Vector<Long> other) {
    ProductSums sums = space.sums;
    return sums.dot(sums.signed(entries), 0, sums.signed(entries(other)), 0, entries.length);
  }

  @Override
  public long dot(long[] numbers) {
    long sum = space.sums.smallDot(entries, numbers);
    return sum >= 0 ? sum : super.dot(numbers);
  }

  @Override
  public Vector<Long> invert() {
    NodeLoops.invert(space.montgomery, entries, entries.length < 4 * CHAINS ? 1 : CHAINS);
    return this;
  }

  @Override
  public Vector<Long> runningProducts() {
    Modulus m = space.modulus;
    long[] a = entries;
    long product = 1;
    for (int i = 0; i < a.length; i++) {
      product = m.multiply(product, a[i]);
      a[i] = product;
    }
    return this;
  }

  @Override
  public Vector<Long> ntt(Vector<Long> twiddles) {
    if (NarrowButterflies.suits(space.modulus)) {
      new NarrowButterflies(space.montgomery, twiddles).ntt(entries);
    } else {
      WordButterflies.ntt(space.montgomery, entries, entries(twiddles));
    }
    return this;
  }

  @Override
  public Vector<Long> inverseNtt(Vector<Long> twiddles) {
    if (NarrowButterflies.suits(space.modulus)) {
      new NarrowButterflies(space.montgomery, twiddles).inverseNtt(entries);
    } else {
      WordButterflies.inverseNtt(space.montgomery, entries, entries(twiddles));
    }
    return this;
  }

  @Override
  public Vector<Long> convolve(Vector<Long> other, int from, int to) {
    if (Math.min(to - from, Math.min(size(), other.size())) <= DIRECT_LENGTH) {
      return convolveDirectly(other, from, to);
    }
    return space
        .wrap(Products.multiply(space.modulus, head(entries, to), head(entries(other), to)))
        .copy(from, to);
  }

  private static long[] head(long[] a, int length) {
    return a.length <= length ? a : Arrays.copyOf(a, length);
  }

  @Override
  public Vector<Long> convolveDirectly(Vector<Long> other, int from, int to) {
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
  public Vector<Long> valuesOf(Vector<Long> coefficients) {
    long[] f = entries(coefficients);
    long[] values = new long[size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Schoolbook.evaluate(space.modulus, f, entries[i]);
    }
    return space.wrap(values);
  }

  @Override
  public Vector<Long> powerSums(Vector<Long> scales, int count) {
    if (count <= FEW_POWERS) {
      return space.wrap(NodeLoops.powerSums(space.montgomery, entries, entries(scales), count));
    }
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
    long[] products = new long[size()];
    long[] points = new long[size()];
    for (int i = 0; i < points.length; i++) {
      products[i] = 1;
      points[i] = space.montgomery.prepare(entries[i]);
    }
    NodeLoops.timesGaps(space.montgomery, products, points, entries(nodes));
    return space.wrap(products);
  }

  @Override
  public Vector<Long> weightsWithout(Vector<Long> weights, int[] members, int[] absent) {
    long[] products = new long[members.length];
    long[] points = new long[members.length];
    for (int i = 0; i < points.length; i++) {
      products[i] = entries(weights)[members[i]];
      points[i] = space.montgomery.prepare(entries[members[i]]);
    }
    NodeLoops.timesGaps(space.montgomery, products, points, entries(gather(absent)));
    return space.wrap(products);
  }

  @Override
  public Vector<Long> lagrange(Long x, Vector<Long> weights) {
    return space.wrap(NodeLoops.lagrange(space.montgomery, x, entries, entries(weights)));
  }

  @Override
  public Long valueAt(Long x, Vector<Long> weights, Vector<Long> values) {
    WordMontgomery m = space.montgomery;
    long[] terms = NodeLoops.terms(m, entries(weights), entries(values));
    return NodeLoops.numerator(m, x, entries, terms, NodeLoops.numeratorFactor(m, size()));
  }

  @Override
  public Long divide(Long z, Vector<Long> weights, Vector<Long> values, Vector<Long> out) {
    return NodeLoops.quotient(
        space.montgomery, z, entries, entries(weights), entries(values), entries(out));
  }

  @Override
  public Vector<Long> interpolate(Vector<Long> nodes, Vector<Long> weights, Vector<Long> values) {
    WordMontgomery m = space.montgomery;
    long[] terms = NodeLoops.terms(m, entries(weights), entries(values));
    long factor = NodeLoops.numeratorFactor(m, nodes.size());
    long[] image = new long[size()];
    for (int i = 0; i < image.length; i++) {
      image[i] = NodeLoops.numerator(m, entries[i], entries(nodes), terms, factor);
    }
    return space.wrap(image);
  }
}
