package dev.interp.internal.backend.bigbinary;

import dev.interp.internal.kernel.carryless.AdditiveTransform;
import dev.interp.internal.kernel.carryless.Planes;
import dev.interp.internal.vector.Karatsuba;
import dev.interp.internal.vector.Vector;
import java.util.Arrays;

/**
 * A vector over GF(2^k). Products are fast only in whole rows, so a chain of products is folded in
 * halves, and a loop over pairs runs along its longer side.
 *
 * @param <E> the type of the field's elements
 */
final class PlaneVector<E> extends Vector<E> {
  /** Up to this many points, a pass over the other operand for each is the faster way. */
  private static final int FEW_POINTS = 3;

  private final PlaneSpace<E> space;
  private final long[][] planes;

  /** Works on the arrays themselves. */
  PlaneVector(PlaneSpace<E> space, long[][] planes) {
    this.space = space;
    this.planes = planes;
  }

  static long[][] planes(Vector<?> vector) {
    return ((PlaneVector<?>) vector).planes;
  }

  @Override
  public PlaneSpace<E> space() {
    return space;
  }

  @Override
  public int size() {
    return planes[0].length;
  }

  @Override
  public E get(int index) {
    return space.fromWords(words(this, index));
  }

  private static long[] words(Vector<?> vector, int index) {
    long[][] row = planes(vector);
    long[] words = new long[row.length];
    for (int j = 0; j < words.length; j++) {
      words[j] = row[j][index];
    }
    return words;
  }

  @Override
  public void set(int index, E value) {
    setWords(index, space.toWords(value));
  }

  private void setWords(int index, long[] words) {
    for (int j = 0; j < words.length; j++) {
      planes[j][index] = words[j];
    }
  }

  @Override
  public void put(int at, Vector<E> source, int from, int count) {
    for (int j = 0; j < planes.length; j++) {
      System.arraycopy(planes(source)[j], from, planes[j], at, count);
    }
  }

  @Override
  public Vector<E> gather(int[] indices) {
    long[][] chosen = Planes.zeros(planes.length, indices.length);
    for (int j = 0; j < planes.length; j++) {
      for (int i = 0; i < indices.length; i++) {
        chosen[j][i] = planes[j][indices[i]];
      }
    }
    return wrap(chosen);
  }

  @Override
  public boolean isZero(int index) {
    long any = 0;
    for (long[] plane : planes) {
      any |= plane[index];
    }
    return any == 0;
  }

  @Override
  public boolean matches(Vector<E> other) {
    return Arrays.deepEquals(planes, planes(other));
  }

  @Override
  public Vector<E> add(Vector<E> other) {
    for (int j = 0; j < planes.length; j++) {
      Planes.add(planes[j], planes(other)[j]);
    }
    return this;
  }

  @Override
  public Vector<E> subtract(Vector<E> other) {
    return add(other);
  }

  /** Unlike in other vectors, the other factor may be the longer one. */
  @Override
  public Vector<E> multiply(Vector<E> other) {
    return put(0, wrap(space.planes.multiply(planes, planes(other))));
  }

  @Override
  public Vector<E> scale(E factor) {
    return multiply(space.filled(size(), factor));
  }

  @Override
  public Vector<E> subtractFrom(E x) {
    return add(space.filled(size(), x));
  }

  @Override
  public Vector<E> addScaled(int at, E factor, Vector<E> other) {
    int count = other.size();
    return put(at, space.filled(count, factor).multiply(other).add(copy(at, at + count)));
  }

  @Override
  public E dot(Vector<E> other) {
    return space.fromWords(sum(copy().multiply(other)));
  }

  private static long[] sum(Vector<?> vector) {
    long[][] row = planes(vector);
    long[] sum = new long[row.length];
    for (int j = 0; j < sum.length; j++) {
      for (long word : row[j]) {
        sum[j] ^= word;
      }
    }
    return sum;
  }

  @Override
  public Vector<E> invert() {
    int[] units = new int[size()];
    int count = 0;
    for (int i = 0; i < units.length; i++) {
      units[count] = i;
      count += isZero(i) ? 0 : 1;
    }
    units = Arrays.copyOf(units, count);
    return count == 0 ? this : scatter(units, cofactors(gather(units), true));
  }

  /**
   * Returns for each factor the product of all the others, or that over the product of all, which
   * is its inverse. A tree, whose levels are whole rows, measured 5 times as fast as boxed
   * elements.
   */
  private Vector<E> cofactors(Vector<E> factors, boolean inverts) {
    int n = factors.size();
    if (n == 1) {
      return inverts
          ? wrap(Planes.filled(space.modulus.inverse(words(factors, 0)), 1))
          : space.filled(1, space.field().one());
    }
    Vector<E> shared = cofactors(folded(factors), inverts);
    int half = shared.size();
    return shared
        .copy(0, n)
        .put(0, shared.copy(0, n - half).multiply(factors.copy(half, n)))
        .put(half, factors.copy(0, n - half).multiply(shared));
  }

  /** Returns the first half times the second; a middle entry stays as it is. */
  private static <E> Vector<E> folded(Vector<E> factors) {
    int half = (factors.size() + 1) / 2;
    return factors.copy(0, half).put(0, factors.copy(half, factors.size()).multiply(factors));
  }

  /** The products up to the odd places are the running products of the pairs. */
  @Override
  public Vector<E> runningProducts() {
    if (size() < 2) {
      return this;
    }
    int[] odd = everySecond(1);
    int[] even = everySecond(2);
    Vector<E> pairs = gather(odd).multiply(gather(everySecond(0))).runningProducts();
    return scatter(even, gather(even).multiply(pairs)).scatter(odd, pairs);
  }

  private int[] everySecond(int first) {
    int[] indices = new int[(size() - first + 1) / 2];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = first + 2 * i;
    }
    return indices;
  }

  @Override
  public Vector<E> convolve(Vector<E> other, int from, int to) {
    int shorter = Math.min(Math.min(size(), other.size()), to);
    int longer = Math.min(Math.max(size(), other.size()), to);
    // Karatsuba's method cuts up what is lopsided, or longer than the field is large.
    if (Math.min(shorter, to - from) < space.leastTransform
        || longer / 4 > shorter
        || longer > AdditiveTransform.reach(space.modulus.bits()) - shorter + 1) {
      return Karatsuba.convolve(this, other, from, to);
    }
    long[][] a = planes(copy(0, Math.min(size(), to)));
    long[][] b = planes(other.copy(0, Math.min(other.size(), to)));
    return wrap(space.transform().multiply(a, b)).copy(from, to);
  }

  @Override
  public Vector<E> convolveDirectly(Vector<E> other, int from, int to) {
    return wrap(space.planes.convolve(planes, planes(other), from, to));
  }

  @Override
  public Vector<E> valuesOf(Vector<E> coefficients) {
    Vector<E> values = space.zeros(size());
    if (hasFewPoints(coefficients)) {
      for (int i = 0; i < size(); i++) {
        Vector<E> powers = space.powers(space.field().one(), get(i), coefficients.size());
        values.set(i, powers.dot(coefficients));
      }
      return values;
    }
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      values.multiply(this).add(repeated(coefficients, k));
    }
    return values;
  }

  @Override
  public Vector<E> powerSums(Vector<E> scales, int count) {
    PlaneVector<E> sums = wrap(Planes.zeros(planes.length, count));
    Vector<E> terms = scales.copy();
    for (int k = 0; k < count; k++) {
      sums.setWords(k, sum(k == 0 ? terms : terms.multiply(this)));
    }
    return sums;
  }

  @Override
  public Vector<E> gapProducts(Vector<E> nodes) {
    Vector<E> products = space.filled(size(), space.field().one());
    if (hasFewPoints(nodes)) {
      for (int i = 0; i < size(); i++) {
        Vector<E> factors = gaps(nodes, words(this, i));
        while (factors.size() > 1) {
          factors = folded(factors);
        }
        products.put(i, factors);
      }
      return products;
    }
    for (int j = 0; j < nodes.size(); j++) {
      products.multiply(gaps(this, words(nodes, j)));
    }
    return products;
  }

  /** Returns the gaps between the entries and x, with one in place of zero. */
  private Vector<E> gaps(Vector<E> entries, long[] x) {
    Vector<E> gaps = wrap(Planes.filled(x, entries.size())).add(entries);
    for (int i = 0; i < gaps.size(); i++) {
      planes(gaps)[0][i] |= gaps.isZero(i) ? 1 : 0;
    }
    return gaps;
  }

  @Override
  public Vector<E> lagrange(E x, Vector<E> weights) {
    return size() == 0 ? copy() : cofactors(copy().subtractFrom(x), false).multiply(weights);
  }

  @Override
  public Vector<E> interpolate(Vector<E> nodes, Vector<E> weights, Vector<E> values) {
    Vector<E> sums = space.zeros(size());
    if (hasFewPoints(nodes)) {
      for (int i = 0; i < size(); i++) {
        sums.set(i, nodes.lagrange(get(i), weights).dot(values));
      }
      return sums;
    }
    Vector<E> scales = values.copy().multiply(weights);
    Vector<E> prefixes = space.filled(size(), space.field().one());
    for (int j = 0; j < nodes.size(); j++) {
      Vector<E> gaps = repeated(nodes, j).add(this);
      sums.multiply(gaps).add(repeated(scales, j).multiply(prefixes));
      prefixes.multiply(gaps);
    }
    return sums;
  }

  private boolean hasFewPoints(Vector<E> operand) {
    return size() <= FEW_POINTS && operand.size() > 8 * size();
  }

  /** Returns a vector as long as this one that repeats an entry of another. */
  private Vector<E> repeated(Vector<E> source, int index) {
    return wrap(Planes.filled(words(source, index), size()));
  }

  private PlaneVector<E> wrap(long[][] row) {
    return new PlaneVector<>(space, row);
  }
}
