package dev.interp.internal.vector;

import dev.interp.field.Field;
import dev.interp.internal.kernel.StoppableThread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A mutable row of field elements, in whatever form suits the field. Every generic algorithm is
 * written once on these operations.
 *
 * <p>The bodies here work on boxed elements. They define what each operation means, and they serve
 * a user's own field; each built-in field overrides them with loops on its own form.
 *
 * <p>Nothing is checked. Elements are canonical, and operands come from the same {@link Space} and
 * have this vector's size unless an operation says otherwise. An operation that returns "this"
 * works in place. No operand is ever changed, so threads may share a vector that none writes to.
 *
 * @param <E> the type of the field's elements
 */
public abstract class Vector<E> {
  protected Vector() {
    // Every long algorithm makes vectors all along, so this one place lets each be stopped.
    if (Thread.currentThread().isInterrupted()) {
      StoppableThread.poll();
    }
  }

  /** Returns the space that made this vector. */
  public abstract Space<E> space();

  /** Returns the number of entries. */
  public abstract int size();

  /** Returns an entry. This may convert it, so loops over values keep to the bulk operations. */
  public abstract E get(int index);

  /** Sets an entry. */
  public abstract void set(int index, E value);

  /** Writes {@code count} entries of {@code source}, from {@code from} on, here from {@code at}. */
  public abstract void put(int at, Vector<E> source, int from, int count);

  /** Writes all of {@code source} here from {@code at} on, and returns this. */
  public final Vector<E> put(int at, Vector<E> source) {
    put(at, source, 0, source.size());
    return this;
  }

  /** Returns a copy. */
  public Vector<E> copy() {
    return copy(0, size());
  }

  /** Returns a copy of the entries from {@code from} up to {@code to}; past the end, zeros. */
  public Vector<E> copy(int from, int to) {
    Vector<E> part = space().zeros(to - from);
    if (from < size()) {
      part.put(0, this, from, Math.min(to, size()) - from);
    }
    return part;
  }

  /** Returns a new vector of the entries at these indices. */
  public Vector<E> gather(int[] indices) {
    Vector<E> chosen = space().zeros(indices.length);
    for (int i = 0; i < indices.length; i++) {
      chosen.put(i, this, indices[i], 1);
    }
    return chosen;
  }

  /** Writes entry i of {@code source} at {@code indices[i]}, unless that is -1; returns this. */
  public Vector<E> scatter(int[] indices, Vector<E> source) {
    for (int i = 0; i < indices.length; i++) {
      if (indices[i] >= 0) {
        put(indices[i], source, i, 1);
      }
    }
    return this;
  }

  /** Returns a new vector of the entries in reverse. */
  public Vector<E> reversed() {
    int[] indices = new int[size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = indices.length - 1 - i;
    }
    return gather(indices);
  }

  /** Returns the entries as a new list. */
  public final List<E> toList() {
    List<E> list = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      list.add(get(i));
    }
    return list;
  }

  /** Returns the entries as an immutable list. Nobody may write to this vector afterwards. */
  public List<E> asList() {
    return Collections.unmodifiableList(toList());
  }

  /** Returns the index of the first entry that equals an element, or -1. */
  public int position(E element) {
    Vector<E> gaps = copy().subtractFrom(element);
    int index = 0;
    while (index < size() && !gaps.isZero(index)) {
      index++;
    }
    gaps.release();
    return index < size() ? index : -1;
  }

  /** Says that nobody will touch this vector again, so that its space may reuse the memory. */
  public void release() {}

  /** Returns whether an entry is zero. */
  public boolean isZero(int index) {
    return field().isZero(get(index));
  }

  /** Returns whether all entries equal those of {@code other}. */
  public boolean matches(Vector<E> other) {
    return toList().equals(other.toList());
  }

  /** Adds {@code other} entry by entry, and returns this. */
  public Vector<E> add(Vector<E> other) {
    for (int i = 0; i < size(); i++) {
      set(i, field().add(get(i), other.get(i)));
    }
    return this;
  }

  /** Subtracts {@code other} entry by entry, and returns this. */
  public Vector<E> subtract(Vector<E> other) {
    for (int i = 0; i < size(); i++) {
      set(i, field().subtract(get(i), other.get(i)));
    }
    return this;
  }

  /** Multiplies by {@code other} entry by entry, and returns this. */
  public Vector<E> multiply(Vector<E> other) {
    for (int i = 0; i < size(); i++) {
      set(i, field().multiply(get(i), other.get(i)));
    }
    return this;
  }

  /** Multiplies each entry by {@code factor}, and returns this. */
  public Vector<E> scale(E factor) {
    for (int i = 0; i < size(); i++) {
      set(i, field().multiply(get(i), factor));
    }
    return this;
  }

  /** Replaces each entry v with {@code x - v}, and returns this. */
  public Vector<E> subtractFrom(E x) {
    for (int i = 0; i < size(); i++) {
      set(i, field().subtract(x, get(i)));
    }
    return this;
  }

  /** Adds {@code factor} times another, no longer vector from {@code at} on; returns this. */
  public Vector<E> addScaled(int at, E factor, Vector<E> other) {
    for (int i = 0; i < other.size(); i++) {
      set(at + i, field().add(get(at + i), field().multiply(factor, other.get(i))));
    }
    return this;
  }

  /** Returns the sum of the products of the entries with those of {@code other}. */
  public E dot(Vector<E> other) {
    E sum = field().zero();
    for (int i = 0; i < size(); i++) {
      sum = field().add(sum, field().multiply(get(i), other.get(i)));
    }
    return sum;
  }

  /** Inverts each entry that is not zero, with at most one inversion, and returns this. */
  public Vector<E> invert() {
    List<E> units = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      if (!isZero(i)) {
        units.add(get(i));
      }
    }
    List<E> inverses = field().batchInverse(units);
    for (int i = 0, next = 0; i < size(); i++) {
      if (!isZero(i)) {
        set(i, inverses.get(next++));
      }
    }
    return this;
  }

  /** Replaces each entry with the product of it and all before it, and returns this. */
  public Vector<E> runningProducts() {
    for (int i = 1; i < size(); i++) {
      set(i, field().multiply(get(i - 1), get(i)));
    }
    return this;
  }

  /**
   * Runs all passes of a radix-2 transform on 2^k entries, and returns this. A pass takes the
   * entries in blocks, pairs the halves of block b, and replaces (u, v) with (u + vt, u - vt),
   * where t is entry b of {@code twiddles}. The first pass has one block, entry 0 is one, and no
   * entry is zero.
   */
  public Vector<E> ntt(Vector<E> twiddles) {
    for (int half = size() / 2; half > 0; half /= 2) {
      for (int start = 0, block = 0; start < size(); start += 2 * half, block++) {
        E twiddle = twiddles.get(block);
        for (int i = start; i < start + half; i++) {
          E product = field().multiply(get(i + half), twiddle);
          set(i + half, field().subtract(get(i), product));
          set(i, field().add(get(i), product));
        }
      }
    }
    return this;
  }

  /** Runs the passes of {@link #ntt} in reverse, with (u + v, (u - v)t), and returns this. */
  public Vector<E> inverseNtt(Vector<E> twiddles) {
    for (int half = 1; half < size(); half *= 2) {
      for (int start = 0, block = 0; start < size(); start += 2 * half, block++) {
        E twiddle = twiddles.get(block);
        for (int i = start; i < start + half; i++) {
          E difference = field().subtract(get(i), get(i + half));
          set(i, field().add(get(i), get(i + half)));
          set(i + half, field().multiply(difference, twiddle));
        }
      }
    }
    return this;
  }

  /**
   * Returns the coefficients from {@code from} up to {@code to} of the product of this polynomial
   * and another, by the fastest method. Either may have any size, and the range may pass the end.
   */
  public Vector<E> convolve(Vector<E> other, int from, int to) {
    return Karatsuba.convolve(this, other, from, to);
  }

  /** Does what {@link #convolve} does, term by term. */
  public Vector<E> convolveDirectly(Vector<E> other, int from, int to) {
    Vector<E> product = space().zeros(to - from);
    for (int k = from; k < to; k++) {
      E sum = field().zero();
      for (int i = Math.max(0, k - other.size() + 1); i <= k && i < size(); i++) {
        sum = field().add(sum, field().multiply(get(i), other.get(k - i)));
      }
      product.set(k - from, sum);
    }
    return product;
  }

  // The operations below take this vector for a list of points, and their other operands may have
  // any size. Each costs a few products for every pair of entries, and returns a new vector.

  /** Returns the value at each point of the polynomial with these coefficients, lowest first. */
  public Vector<E> valuesOf(Vector<E> coefficients) {
    Vector<E> values = space().zeros(size());
    for (int i = 0; i < size(); i++) {
      E value = field().zero();
      for (int k = coefficients.size() - 1; k >= 0; k--) {
        value = field().add(field().multiply(value, get(i)), coefficients.get(k));
      }
      values.set(i, value);
    }
    return values;
  }

  /** Returns the sum of s_i x_i^k for each k below {@code count}; there is an s_i for each x_i. */
  public Vector<E> powerSums(Vector<E> scales, int count) {
    Vector<E> sums = space().zeros(count);
    Vector<E> powers = space().filled(size(), field().one());
    for (int k = 0; k < count; k++) {
      sums.set(k, powers.dot(scales));
      powers.multiply(this);
    }
    return sums;
  }

  /** Returns for each point x the product of its gaps x - node, over the nodes other than x. */
  public Vector<E> gapProducts(Vector<E> nodes) {
    Vector<E> products = space().zeros(size());
    for (int i = 0; i < size(); i++) {
      E product = field().one();
      for (int j = 0; j < nodes.size(); j++) {
        E gap = field().subtract(get(i), nodes.get(j));
        product = field().isZero(gap) ? product : field().multiply(product, gap);
      }
      products.set(i, product);
    }
    return products;
  }

  /** Returns the basis polynomials at x: each weight times the gaps from x to all other points. */
  public Vector<E> lagrange(E x, Vector<E> weights) {
    Vector<E> gaps = copy().subtractFrom(x);
    Vector<E> before = space().filled(size() + 1, field().one()).put(1, gaps);
    Vector<E> after = space().filled(size() + 1, field().one()).put(1, gaps.reversed());
    return before
        .copy(0, size())
        .runningProducts()
        .multiply(after.copy(0, size()).runningProducts().reversed())
        .multiply(weights);
  }

  /** Returns the value at x of the polynomial with these values at the points. */
  public E valueAt(E x, Vector<E> weights, Vector<E> values) {
    return space().filled(1, x).interpolate(this, weights, values).get(0);
  }

  /** Writes (f - f(z)) / (X - z) at the points, none of which is z, and returns f(z). */
  public E divide(E z, Vector<E> weights, Vector<E> values, Vector<E> out) {
    Vector<E> inverses = copy().subtractFrom(z).invert();
    E sum = out.put(0, inverses).multiply(weights).dot(values);
    E value = field().multiply(space().filled(1, z).gapProducts(this).get(0), sum);
    out.put(0, values).subtractFrom(value).multiply(inverses);
    inverses.release();
    return value;
  }

  /**
   * Returns the barycentric weights of the points at {@code members} once those at {@code absent}
   * are gone: each old weight times the product of x - absent.
   */
  public Vector<E> weightsWithout(Vector<E> weights, int[] members, int[] absent) {
    return gather(members).gapProducts(gather(absent)).multiply(weights.gather(members));
  }

  /** Returns the value at each point of the polynomial with these values at distinct nodes. */
  public Vector<E> interpolate(Vector<E> nodes, Vector<E> weights, Vector<E> values) {
    Vector<E> scales = values.copy().multiply(weights);
    Vector<E> image = space().zeros(size());
    for (int i = 0; i < size(); i++) {
      E sum = field().zero();
      E prefix = field().one();
      for (int j = 0; j < nodes.size(); j++) {
        E gap = field().subtract(get(i), nodes.get(j));
        sum = field().add(field().multiply(sum, gap), field().multiply(scales.get(j), prefix));
        prefix = field().multiply(prefix, gap);
      }
      image.set(i, sum);
    }
    return image;
  }

  private Field<E> field() {
    return space().field();
  }
}
