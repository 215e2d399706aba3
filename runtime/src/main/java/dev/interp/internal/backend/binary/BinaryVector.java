package dev.interp.internal.backend.binary;

import dev.interp.internal.vector.LongVector;
import dev.interp.internal.vector.Vector;

/** A vector of longs over any GF(2^k), in which a sum is an exclusive or. */
public abstract class BinaryVector extends LongVector {
  protected BinaryVector(long[] entries) {
    super(entries);
  }

  /** Returns the product of two elements. */
  protected abstract long product(long a, long b);

  @Override
  public final Vector<Long> add(Vector<Long> other) {
    long[] b = entries(other);
    for (int i = 0; i < entries.length; i++) {
      entries[i] ^= b[i];
    }
    return this;
  }

  @Override
  public final Vector<Long> subtract(Vector<Long> other) {
    return add(other);
  }

  @Override
  public final Vector<Long> subtractFrom(Long x) {
    long minuend = x;
    for (int i = 0; i < entries.length; i++) {
      entries[i] ^= minuend;
    }
    return this;
  }

  @Override
  public final Vector<Long> multiply(Vector<Long> other) {
    long[] b = entries(other);
    for (int i = 0; i < entries.length; i++) {
      entries[i] = product(entries[i], b[i]);
    }
    return this;
  }

  @Override
  public final Vector<Long> scale(Long factor) {
    long c = factor;
    for (int i = 0; i < entries.length; i++) {
      entries[i] = product(entries[i], c);
    }
    return this;
  }

  @Override
  public final Vector<Long> addScaled(int at, Long factor, Vector<Long> other) {
    long[] b = entries(other);
    long c = factor;
    for (int i = 0; i < b.length; i++) {
      entries[at + i] ^= product(b[i], c);
    }
    return this;
  }

  @Override
  public final Vector<Long> runningProducts() {
    for (int i = 1; i < entries.length; i++) {
      entries[i] = product(entries[i - 1], entries[i]);
    }
    return this;
  }
}
