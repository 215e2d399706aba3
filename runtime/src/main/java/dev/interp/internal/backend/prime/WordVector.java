package dev.interp.internal.backend.prime;

import dev.interp.internal.kernel.ntt.Products;
import dev.interp.internal.kernel.word.DotProducts;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.internal.kernel.word.Ntt;
import dev.interp.internal.kernel.word.Schoolbook;
import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;
import java.util.Arrays;

/** A vector modulo a prime below 2^64. */
final class WordVector extends LongVector {

  /** Dot products measured as fast as a transform where a factor or the range is this long. */
  private static final int DIRECT_LENGTH = 96;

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
    space.modulus.multiplyEach(entries, entries(other));
    return this;
  }

  @Override
  public Vector<Long> scale(Long factor) {
    space.montgomery.scale(entries, factor);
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
    DotProducts dots = space.dots;
    return dots.dot(dots.signed(entries), 0, dots.signed(entries(other)), 0, entries.length);
  }

  @Override
  public long dot(long[] numbers) {
    long sum = space.dots.smallDot(entries, numbers);
    return sum >= 0 ? sum : super.dot(numbers);
  }

  @Override
  public Vector<Long> invert() {
    space.montgomery.invert(entries);
    return this;
  }

  @Override
  public Vector<Long> runningProducts() {
    space.montgomery.runningProducts(entries);
    return this;
  }

  @Override
  public Vector<Long> ntt(Vector<Long> twiddles) {
    Ntt.of(space.montgomery, entries(twiddles)).ntt(entries);
    return this;
  }

  @Override
  public Vector<Long> inverseNtt(Vector<Long> twiddles) {
    Ntt.of(space.montgomery, entries(twiddles)).inverseNtt(entries);
    return this;
  }

  @Override
  public Vector<Long> convolve(Vector<Long> other, int from, int to) {
    if (Math.min(to - from, Math.min(size(), other.size())) <= DIRECT_LENGTH) {
      return convolveDirectly(other, from, to);
    }
    return space.wrap(
        Products.multiply(space.modulus, head(entries, to), head(entries(other), to), from, to));
  }

  private static long[] head(long[] a, int length) {
    return a.length <= length ? a : Arrays.copyOf(a, length);
  }

  @Override
  public Vector<Long> convolveDirectly(Vector<Long> other, int from, int to) {
    return space.wrap(space.dots.convolve(entries, entries(other), from, to));
  }

  @Override
  public Vector<Long> valuesOf(Vector<Long> coefficients) {
    long[] values = new long[size()];
    Schoolbook.evaluateAll(space.modulus, entries(coefficients), entries, values, 0, size());
    return space.wrap(values);
  }

  @Override
  public Vector<Long> powerSums(Vector<Long> scales, int count) {
    return space.wrap(space.loops.powerSums(entries, entries(scales), count, space.dots));
  }

  @Override
  public Vector<Long> gapProducts(Vector<Long> nodes) {
    long[] products = new long[size()];
    Arrays.fill(products, 1);
    space.loops.timesGaps(products, entries.clone(), entries(nodes));
    return space.wrap(products);
  }

  @Override
  public Vector<Long> weightsWithout(Vector<Long> weights, int[] members, int[] absent) {
    long[] products = new long[members.length];
    long[] points = new long[members.length];
    for (int i = 0; i < points.length; i++) {
      products[i] = entries(weights)[members[i]];
      points[i] = entries[members[i]];
    }
    space.loops.timesGaps(products, points, entries(gather(absent)));
    return space.wrap(products);
  }

  @Override
  public Vector<Long> lagrange(Long x, Vector<Long> weights) {
    return space.wrap(space.loops.lagrange(x, entries, entries(weights)));
  }

  @Override
  public Long valueAt(Long x, Vector<Long> weights, Vector<Long> values) {
    return space.loops.valueAt(x, entries, entries(weights), entries(values));
  }

  @Override
  public Long divide(Long z, Vector<Long> weights, Vector<Long> values, Vector<Long> out) {
    return space.loops.quotient(z, entries, entries(weights), entries(values), entries(out));
  }

  @Override
  public Vector<Long> interpolate(Vector<Long> nodes, Vector<Long> weights, Vector<Long> values) {
    return space.wrap(
        space.loops.valuesAt(entries, entries(nodes), entries(weights), entries(values)));
  }
}
