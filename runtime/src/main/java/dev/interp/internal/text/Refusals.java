package dev.interp.internal.text;

import dev.interp.InconsistentValuesException;

/** The argument checks that several parts of the runtime share, so that they say the same. */
public final class Refusals {
  /** The length that the JDK's own collections take for safe on every JVM. */
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private Refusals() {}

  /** Refuses an array or list {@code name} that does not have {@code expected} elements. */
  public static void requireLength(String name, int expected, int actual) {
    if (actual != expected) {
      throw new IllegalArgumentException(
          "expected " + expected + " elements in " + name + ", but got " + actual);
    }
  }

  /** Refuses a column of the wrong length; a null column counts as empty. */
  public static void requireColumn(int index, int expected, int actual) {
    if (actual != expected) {
      requireLength("columns[" + index + "]", expected, actual);
    }
  }

  /** Refuses unequal numbers of x and y values, and none at all. */
  public static void requirePoints(int xs, int ys) {
    if (xs != ys) {
      throw new IllegalArgumentException(
          "expected as many y values as x values, but got " + xs + " x and " + ys + " y");
    }
    requireSomePoint(xs);
  }

  /** Refuses a count of zero points. */
  public static void requireSomePoint(int count) {
    if (count == 0) {
      throw new IllegalArgumentException("expected at least one point, but got none");
    }
  }

  /** Refuses a negative number; {@code what} names it, with its article. */
  public static void requireNonNegative(String what, long value) {
    if (value < 0) {
      throw new IllegalArgumentException("expected " + what + " of 0 or more, but got " + value);
    }
  }

  /** Refuses a count of results that is negative, or more than an array can hold. */
  public static void requireCount(long count) {
    requireNonNegative("a count", count);
    if (count > LONGEST_ARRAY) {
      throw new IllegalArgumentException(
          "too many values: an array holds at most "
              + LONGEST_ARRAY
              + ", but this call needs "
              + count);
    }
  }

  /** Returns the refusal of too few nodes in the argument {@code name}. */
  public static IllegalArgumentException tooFew(String name, long needed, int count) {
    return new IllegalArgumentException(
        "too few nodes: expected at least " + needed + " in " + name + ", but got " + count);
  }

  /** Returns the refusal of a repeated node, by its indices alone. */
  public static IllegalArgumentException repeated(String name, int index, int first) {
    return new IllegalArgumentException(
        "repeated node: " + name + "[" + index + "] repeats " + name + "[" + first + "]");
  }

  /** Returns the refusal of {@code count} values that lie on no one polynomial. */
  public static IllegalArgumentException disagreement(int count, int degree) {
    return Inconsistency.of(
        "the "
            + count
            + " values disagree: they lie on no polynomial of degree "
            + degree
            + " or less, so at least one is wrong");
  }

  /** Returns the refusal of {@code count} values of which too many are wrong to mend them. */
  public static IllegalArgumentException beyondCorrection(int count, int degree) {
    return Inconsistency.of(
        "too many wrong values: no polynomial of degree "
            + degree
            + " or less passes through "
            + (count - (count - degree - 1) / 2)
            + " of the "
            + count);
  }

  /** Returns the refusal of two nodes that are equal in the field, as the caller wrote them. */
  public static IllegalArgumentException equalNodes(
      int first, String one, int second, String other, Object field) {
    return new IllegalArgumentException(
        "repeated node: xs["
            + first
            + "] = "
            + one
            + " and xs["
            + second
            + "] = "
            + other
            + " are equal in "
            + field);
  }

  /** To verify a throw the JVM loads the exception's class, which a short first call notices. */
  private static final class Inconsistency {
    static IllegalArgumentException of(String message) {
      return new InconsistentValuesException(message);
    }
  }
}
