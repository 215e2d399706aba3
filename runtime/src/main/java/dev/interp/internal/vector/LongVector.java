package dev.interp.internal.vector;

import java.util.Arrays;
import java.util.List;

/** A vector that is an array of canonical longs. A subclass adds the arithmetic. */
public abstract class LongVector extends Vector<Long> {
  protected final long[] entries;

  protected LongVector(long[] entries) {
    this.entries = entries;
  }

  /** Returns the array behind a vector of a {@link LongSpace}, not a copy. */
  public static long[] entries(Vector<Long> vector) {
    return ((LongVector) vector).entries;
  }

  @Override
  public abstract LongSpace space();

  @Override
  public final int size() {
    return entries.length;
  }

  @Override
  public final Long get(int index) {
    return entries[index];
  }

  @Override
  public final void set(int index, Long value) {
    entries[index] = value;
  }

  @Override
  public final void put(int at, Vector<Long> source, int from, int count) {
    System.arraycopy(entries(source), from, entries, at, count);
  }

  @Override
  public final Vector<Long> copy() {
    return space().wrap(entries.clone());
  }

  @Override
  public final Vector<Long> copy(int from, int to) {
    return from < entries.length
        ? space().wrap(Arrays.copyOfRange(entries, from, to))
        : space().zeros(to - from);
  }

  @Override
  public final Vector<Long> reversed() {
    long[] reversed = new long[entries.length];
    for (int i = 0; i < reversed.length; i++) {
      reversed[i] = entries[reversed.length - 1 - i];
    }
    return space().wrap(reversed);
  }

  @Override
  public final Vector<Long> gather(int[] indices) {
    long[] chosen = new long[indices.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = entries[indices[i]];
    }
    return space().wrap(chosen);
  }

  @Override
  public final Vector<Long> scatter(int[] indices, Vector<Long> source) {
    long[] from = entries(source);
    for (int i = 0; i < indices.length; i++) {
      if (indices[i] >= 0) {
        entries[indices[i]] = from[i];
      }
    }
    return this;
  }

  @Override
  public final List<Long> asList() {
    return LongList.of(entries);
  }

  @Override
  public final int position(Long element) {
    long wanted = element;
    for (int i = 0; i < entries.length; i++) {
      if (entries[i] == wanted) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the dot product with as many numbers, which need not be canonical. */
  public long dot(long[] numbers) {
    return dot(space().view(numbers));
  }

  @Override
  public final boolean isZero(int index) {
    return entries[index] == 0;
  }

  @Override
  public final boolean matches(Vector<Long> other) {
    return Arrays.equals(entries, entries(other));
  }
}
