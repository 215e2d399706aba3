package dev.interp.internal.vector;

import dev.interp.field.Field;
import java.util.Arrays;
import java.util.List;

/** A space whose vectors are arrays of canonical longs. */
public abstract class LongSpace extends Space<Long> {
  protected LongSpace(Field<Long> field) {
    super(field);
  }

  /** Returns a vector on an array of canonical elements, without copying it. */
  public abstract LongVector wrap(long[] entries);

  /** Returns whether all the numbers are canonical elements. */
  protected abstract boolean areCanonical(long[] numbers);

  /** Returns a vector of the numbers, reduced. It may be on the array itself: only read it. */
  public final LongVector view(long[] numbers) {
    if (areCanonical(numbers)) {
      return wrap(numbers);
    }
    long[] reduced = new long[numbers.length];
    for (int i = 0; i < reduced.length; i++) {
      reduced[i] = field().reduce(numbers[i]);
    }
    return wrap(reduced);
  }

  @Override
  public final LongVector zeros(int size) {
    return wrap(new long[size]);
  }

  @Override
  public final Vector<Long> filled(int size, Long element) {
    long[] entries = new long[size];
    Arrays.fill(entries, element);
    return wrap(entries);
  }

  @Override
  public final Index<Long> index(Vector<Long> entries) {
    LongIndex index = new LongIndex(LongVector.entries(entries));
    return new Index<>() {
      @Override
      public int[] find(List<Long> elements) {
        return find(of(elements));
      }

      @Override
      public int[] find(Vector<Long> wanted) {
        return index.find(LongVector.entries(wanted));
      }
    };
  }
}
