package dev.interp.support;

import dev.interp.InconsistentValuesException;
import dev.interp.internal.text.Refusals;
import java.math.BigInteger;

/** The argument checks of generated classes. Each throws {@link IllegalArgumentException}. */
public final class Checks {
  private Checks() {}

  /** Returns an {@link InconsistentValuesException}, whose class a caller then need not load. */
  public static IllegalArgumentException inconsistent(String message) {
    return new InconsistentValuesException(message);
  }

  /** Refuses the argument {@code name} unless it is an element of GF(2^bits). */
  public static void element(String name, BigInteger value, int bits) {
    if (isOutside(value, bits)) {
      throw outsideField(name, bits);
    }
  }

  /** Refuses the array {@code name} unless it holds only elements of GF(2^bits). */
  public static void elements(String name, BigInteger[] values, int bits) {
    for (int i = 0; i < values.length; i++) {
      if (isOutside(values[i], bits)) {
        throw outsideField(name + "[" + i + "]", bits);
      }
    }
  }

  private static boolean isOutside(BigInteger value, int bits) {
    return value.signum() < 0 || value.bitLength() > bits;
  }

  /** The value may be a share, so the message gives only its place. */
  private static IllegalArgumentException outsideField(String place, int bits) {
    String last = bits <= Short.SIZE ? Integer.toString((1 << bits) - 1) : "2^" + bits + " - 1";
    return new IllegalArgumentException(
        place + " is not in GF(2^" + bits + "), whose elements are from 0 to " + last);
  }

  // What follows serves only classes that earlier releases generated.

  /** Refuses an array {@code name} that does not have {@code expected} elements. */
  public static void length(String name, int expected, int actual) {
    Refusals.requireLength(name, expected, actual);
  }

  /** Returns {@code value} if it is an element of GF(2^bits). */
  public static long element(long value, int bits) {
    element("an argument", value, bits);
    return value;
  }

  /** Refuses the argument {@code name} unless it is an element of GF(2^bits). */
  public static void element(String name, long value, int bits) {
    if (value >>> bits != 0) {
      throw outsideField(name, bits);
    }
  }

  /** Refuses values unless all are elements of GF(2^bits). */
  public static void elements(long[] values, int bits) {
    for (long value : values) {
      element(value, bits);
    }
  }

  /** Refuses the array {@code name} unless it holds only elements of GF(2^bits). */
  public static void elements(String name, long[] values, int bits) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] >>> bits != 0) {
        throw outsideField(name + "[" + i + "]", bits);
      }
    }
  }
}
