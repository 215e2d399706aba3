package dev.interp.internal.backend.binary;

import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Karatsuba;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;

/** A vector over GF(2^k), k up to 16. A product of many factors is a sum of logarithms. */
final class LogVector extends LongVector {
  private final LogSpace space;
  private final Logarithms tables;

  LogVector(LogSpace space, long[] entries) {
    super(entries);
    this.space = space;
    tables = space.tables;
  }

  @Override
  public LogSpace space() {
    return space;
  }

  @Override
  public Vector<Long> add(Vector<Long> other) {
    long[] b = entries(other);
    for (int i = 0; i < entries.length; i++) {
      entries[i] ^= b[i];
    }
    return this;
  }

  @Override
  public Vector<Long> subtract(Vector<Long> other) {
    return add(other);
  }

  @Override
  public Vector<Long> subtractFrom(Long x) {
    long minuend = x;
    for (int i = 0; i < entries.length; i++) {
      entries[i] ^= minuend;
    }
    return this;
  }

  @Override
  public Vector<Long> multiply(Vector<Long> other) {
    long[] b = entries(other);
    for (int i = 0; i < entries.length; i++) {
      entries[i] = tables.multiply(entries[i], b[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> scale(Long factor) {
    long c = factor;
    for (int i = 0; i < entries.length; i++) {
      entries[i] = tables.multiply(entries[i], c);
    }
    return this;
  }

  @Override
  public Vector<Long> addScaled(int at, Long factor, Vector<Long> other) {
    long[] b = entries(other);
    long c = factor;
    for (int i = 0; i < b.length; i++) {
      entries[at + i] ^= tables.multiply(b[i], c);
    }
    return this;
  }

  @Override
  public Long dot(Vector<Long> other) {
    long[] b = entries(other);
    long sum = 0;
    for (int i = 0; i < entries.length; i++) {
      sum ^= tables.multiply(entries[i], b[i]);
    }
    return sum;
  }

  @Override
  public Vector<Long> invert() {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entries[i] == 0 ? 0 : tables.inverse(entries[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> runningProducts() {
    for (int i = 1; i < entries.length; i++) {
      entries[i] = tables.multiply(entries[i - 1], entries[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> convolve(Vector<Long> other, int from, int to) {
    return BitProducts.pays(space.binary, Math.min(to - from, Math.min(size(), other.size())))
        ? space.wrap(BitProducts.multiply(space.binary, entries, entries(other))).copy(from, to)
        : Karatsuba.convolve(this, other, from, to);
  }

  @Override
  public Vector<Long> convolveDirectly(Vector<Long> other, int from, int to) {
    int[] a = tables.of(entries);
    int[] b = tables.of(entries(other));
    char[] exp = tables.exp;
    long[] product = new long[to - from];
    for (int k = from; k < Math.min(to, a.length + b.length - 1); k++) {
      int sum = 0;
      for (int i = Math.max(0, k - b.length + 1), end = Math.min(k + 1, a.length); i < end; i++) {
        sum ^= exp[a[i] + b[k - i]];
      }
      product[k - from] = sum;
    }
    return space.wrap(product);
  }

  @Override
  public Vector<Long> valuesOf(Vector<Long> coefficients) {
    long[] f = entries(coefficients);
    int[] logs = tables.of(f);
    char[] exp = tables.exp;
    int order = tables.order;
    long[] values = new long[size()];
    for (int i = 0; i < values.length && f.length > 0; i++) {
      int step = tables.log[(int) entries[i]];
      int sum = (int) f[0];
      for (int k = 1, power = step; k < logs.length && step < order; k++) {
        sum ^= exp[logs[k] + power];
        power += step - order;
        power += (power >> 31) & order;
      }
      values[i] = sum;
    }
    return space.wrap(values);
  }

  @Override
  public Vector<Long> powerSums(Vector<Long> scales, int count) {
    long[] s = entries(scales);
    char[] exp = tables.exp;
    int order = tables.order;
    long[] sums = new long[count];
    for (int i = 0; i < s.length && count > 0; i++) {
      int step = tables.log[(int) entries[i]];
      int first = tables.log[(int) s[i]];
      sums[0] ^= s[i];
      for (int k = 1, power = step; k < count && step < order; k++) {
        sums[k] ^= exp[first + power];
        power += step - order;
        power += (power >> 31) & order;
      }
    }
    return space.wrap(sums);
  }

  @Override
  public Vector<Long> gapProducts(Vector<Long> nodes) {
    long[] xs = entries(nodes);
    if (Subspace.pays(entries, xs)) {
      return space.wrap(new Subspace(tables, entries, xs).gapProducts(entries, xs));
    }
    long[] products = new long[size()];
    for (int i = 0; i < products.length; i++) {
      products[i] = tables.exp[logOfGaps(entries[i], xs)];
    }
    return space.wrap(products);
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

  @Override
  public Vector<Long> weightsWithout(Vector<Long> weights, int[] members, int[] absent) {
    if (absent.length > Costs.ALWAYS_DIRECT) {
      return super.weightsWithout(weights, members, absent);
    }
    int[] log = tables.log;
    long[] given = entries(weights);
    long[] products = new long[members.length];
    for (int i = 0; i < products.length; i++) {
      long x = entries[members[i]];
      int sum = 0;
      for (int j = 0; j != absent.length; j++) {
        sum += log[(int) (x ^ entries[absent[j]])];
      }
      products[i] = tables.exp[log[(int) given[members[i]]] + tables.reduce(sum)];
    }
    return space.wrap(products);
  }

  @Override
  public Vector<Long> lagrange(Long x, Vector<Long> weights) {
    long point = x;
    int all = logOfGaps(point, entries);
    int[] log = tables.log;
    long[] given = entries(weights);
    long[] basis = new long[size()];
    for (int i = 0; i < basis.length; i++) {
      if (entries[i] == point) {
        return super.lagrange(x, weights);
      }
      int cofactor = all - log[(int) (point ^ entries[i])];
      basis[i] = tables.exp[log[(int) given[i]] + cofactor + ((cofactor >> 31) & tables.order)];
    }
    return space.wrap(basis);
  }

  @Override
  public Long valueAt(Long x, Vector<Long> weights, Vector<Long> values) {
    return lagrange(x, weights).dot(values);
  }

  @Override
  public Long divide(Long z, Vector<Long> weights, Vector<Long> values, Vector<Long> out) {
    long value = valueAt(z, weights, values);
    long point = z;
    int[] log = tables.log;
    long[] ys = entries(values);
    long[] quotient = entries(out);
    for (int i = 0; i < quotient.length; i++) {
      int inverse = tables.order - log[(int) (point ^ entries[i])];
      quotient[i] = tables.exp[log[(int) (value ^ ys[i])] + inverse];
    }
    return value;
  }

  @Override
  public Vector<Long> interpolate(Vector<Long> nodes, Vector<Long> weights, Vector<Long> values) {
    Vector<Long> scales = values.copy().multiply(weights);
    long[] xs = entries(nodes);
    if (Subspace.pays(entries, xs)) {
      return space.wrap(new Subspace(tables, entries, xs).numerators(entries, xs, entries(scales)));
    }
    int[] logs = tables.of(entries(scales));
    long[] numerators = new long[size()];
    for (int i = 0; i < numerators.length; i++) {
      numerators[i] = numerator(entries[i], xs, logs);
    }
    return space.wrap(numerators);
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
