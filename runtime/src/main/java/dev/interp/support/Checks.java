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

  /** Refuses an array {@code name} that does not have {@code expected} elements. */
  public static void length(String name, int expected, int actual) {
    Refusals.requireLength(name, expected, actual);
  }

  /** Refuses a column that is null or does not have {@code size} elements. */
  public static void columns(long[][] columns, int size) {
    for (int j = 0; j < columns.length; j++) {
      Refusals.requireColumn(j, size, columns[j] == null ? 0 : columns[j].length);
    }
  }

  /** Refuses a column that is null or does not have {@code size} elements. */
  public static void columns(Object[][] columns, int size) {
    for (int j = 0; j < columns.length; j++) {
      Refusals.requireColumn(j, size, columns[j] == null ? 0 : columns[j].length);
    }
  }

  /** Also refuses a number that is no element of GF(2^bits), by its column and index. */
  public static void columns(long[][] columns, int size, int bits) {
    columns(columns, size);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < size; i++) {
        if (columns[j][i] >>> bits != 0) {
          throw outsideField("columns[" + j + "][" + i + "]", bits);
        }
      }
    }
  }

  /** Returns an element of GF(2^bits). Serves only classes that earlier releases generated. */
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

  /** Refuses the argument {@code name} unless it is an element of GF(2^bits). */
  public static void element(String name, BigInteger value, int bits) {
    if (isOutside(value, bits)) {
      throw outsideField(name, bits);
    }
  }

  /**
   * Refuses all but elements of GF(2^bits). Serves only classes that earlier releases generated.
   */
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
}
