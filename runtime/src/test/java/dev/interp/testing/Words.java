package dev.interp.testing;

import java.util.Arrays;
import java.util.List;

/** Copies between the arrays of the primitive path and the lists of the generic one. */
public final class Words {
  private Words() {}

  /** Returns the values as an immutable list. */
  public static List<Long> boxed(long[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** Returns the values as an array. */
  public static long[] unboxed(List<Long> values) {
    return values.stream().mapToLong(Long::longValue).toArray();
  }
}
