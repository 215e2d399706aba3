package dev.interp.internal.backend.binary;

import dev.interp.internal.WarmUp;
import dev.interp.internal.kernel.logtable.BitProducts;
import dev.interp.internal.shard.LogTables;
import dev.interp.internal.vector.Costs;
import dev.interp.internal.vector.Karatsuba;
import dev.interp.internal.vector.Vector;

/** A vector over GF(2^k), k up to 16. */
final class LogVector extends BinaryVector {

  /** Karatsuba's method calls many small methods, which a new JVM takes this long to compile. */
  private static final WarmUp FAST_PRODUCTS = new WarmUp(30);

  private final LogSpace space;
  private final LogTables tables;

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
  protected long product(long a, long b) {
    return tables.multiply((int) a, (int) b);
  }

  @Override
  public Long dot(Vector<Long> other) {
    long[] b = entries(other);
    long sum = 0;
    for (int i = 0; i < entries.length; i++) {
      sum ^= product(entries[i], b[i]);
    }
    return sum;
  }

  @Override
  public Vector<Long> invert() {
    for (int i = 0; i < entries.length; i++) {
      entries[i] = entries[i] == 0 ? 0 : tables.inverse((int) entries[i]);
    }
    return this;
  }

  @Override
  public Vector<Long> convolve(Vector<Long> other, int from, int to) {
    int shortest = Math.min(to - from, Math.min(size(), other.size()));
    // A term takes about a nanosecond.
    double terms = (double) Math.min(size(), other.size()) * (to - from);
    if (FAST_PRODUCTS.staysPlain(terms)) {
      return convolveDirectly(other, from, to);
    }
    return BitProducts.pays(space.bits, shortest)
        ? space.wrap(BitProducts.multiply(space.polynomial, entries, entries(other))).copy(from, to)
        : Karatsuba.convolve(this, other, from, to);
  }

  @Override
  public Vector<Long> convolveDirectly(Vector<Long> other, int from, int to) {
    return space.wrap(space.loops.convolve(entries, entries(other), from, to));
  }

  @Override
  public Vector<Long> valuesOf(Vector<Long> coefficients) {
    return space.wrap(space.loops.values(entries, entries(coefficients)));
  }

  @Override
  public Vector<Long> powerSums(Vector<Long> scales, int count) {
    return space.wrap(space.loops.powerSums(entries, entries(scales), count));
  }

  @Override
  public Vector<Long> gapProducts(Vector<Long> nodes) {
    return space.wrap(space.loops.gapProducts(entries, entries(nodes)));
  }

  @Override
  public Vector<Long> weightsWithout(Vector<Long> weights, int[] members, int[] absent) {
    return absent.length > Costs.ALWAYS_DIRECT
        ? super.weightsWithout(weights, members, absent)
        : space.wrap(space.loops.weightsWithout(entries, entries(weights), members, absent));
  }

  @Override
  public Vector<Long> lagrange(Long x, Vector<Long> weights) {
    return space.wrap(space.loops.lagrange(x, entries, entries(weights)));
  }

  @Override
  public Long valueAt(Long x, Vector<Long> weights, Vector<Long> values) {
    return lagrange(x, weights).dot(values);
  }

  @Override
  public Long divide(Long z, Vector<Long> weights, Vector<Long> values, Vector<Long> out) {
    long value = valueAt(z, weights, values);
    space.loops.quotient(z, value, entries, entries(values), entries(out));
    return value;
  }

  @Override
  public Vector<Long> interpolate(Vector<Long> nodes, Vector<Long> weights, Vector<Long> values) {
    long[] scales = entries(values.copy().multiply(weights));
    return space.wrap(space.loops.numerators(entries, entries(nodes), scales));
  }
}
