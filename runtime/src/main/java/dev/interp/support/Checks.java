package dev.interp.support;

import dev.interp.internal.text.Refusals;

/** The argument checks of generated classes. Each throws {@link IllegalArgumentException}. */
public final class Checks {
  private Checks() {}

  /** Refuses an array {@code name} that does not have {@code expected} elements. */
  public static void length(String name, int expected, int actual) {
    Refusals.requireLength(name, expected, actual);
  }

  /** Returns {@code value} if it is an element of GF(2^bits). */
  public static long element(long value, int bits) {
    if (value >>> bits != 0) {
      throw outsideField(value, bits);
    }
    return value;
  }

  /** Refuses values unless all are elements of GF(2^bits). */
  public static void elements(long[] values, int bits) {
    for (long value : values) {
      element(value, bits);
    }
  }

  private static IllegalArgumentException outsideField(long value, int bits) {
    return new IllegalArgumentException(
        "expected an element of GF(2^"
            + bits
            + "), from 0 to "
            + ((1 << bits) - 1)
            + ", but got "
            + value);
  }
}
