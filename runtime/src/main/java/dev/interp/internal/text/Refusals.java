package dev.interp.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The argument checks that several parts of the runtime share, so that they say the same. */
public final class Refusals {
  private Refusals() {}

  /** Refuses an array or list {@code name} that does not have {@code expected} elements. */
  public static void requireLength(String name, int expected, int actual) {
    if (actual != expected) {
      throw new IllegalArgumentException(
          "expected " + expected + " elements in " + name + ", but got " + actual);
    }
  }

  /** Refuses points with unequal numbers of x and y values. */
  public static void requirePaired(int xs, int ys) {
    if (xs != ys) {
      throw new IllegalArgumentException(
          "expected as many y values as x values, but got " + xs + " x and " + ys + " y");
    }
  }

  /**
   * Refuses a repeated node.
   *
   * @param canonical the nodes after reduction
   * @param written gives the node at an index as the caller wrote it
   * @param field the field, for its {@code toString}
   */
  public static void requireDistinct(List<?> canonical, IntFunction<String> written, Object field) {
    Map<Object, Integer> seen = new HashMap<>();
    for (int i = 0; i < canonical.size(); i++) {
      Integer first = seen.putIfAbsent(canonical.get(i), i);
      if (first != null) {
        throw new IllegalArgumentException(
            "repeated node: xs["
                + first
                + "] = "
                + written.apply(first)
                + " and xs["
                + i
                + "] = "
                + written.apply(i)
                + " are equal in "
                + field);
      }
    }
  }
}
