package dev.interp.internal.vector;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;

/** An array of longs as a list, which takes a third of the memory of boxed ones. */
public final class LongList extends AbstractList<Long> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private final long[] entries;

  private LongList(long[] entries) {
    this.entries = entries;
  }

  /** Returns an immutable list on an array that nobody will write to. */
  public static List<Long> of(long[] entries) {
    return Collections.unmodifiableList(new LongList(entries));
  }

  @Override
  public Long get(int index) {
    return entries[index];
  }

  @Override
  public int size() {
    return entries.length;
  }

  /** A stream holds only the JDK's classes. */
  private Object writeReplace() {
    return List.copyOf(this);
  }
}
