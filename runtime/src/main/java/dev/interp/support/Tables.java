package dev.interp.support;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;

/**
 * Makes the tables that a class does not hold as an array literal: from a closed form, or from
 * text.
 *
 * <p>The text is cut anywhere into parts that each fit a string constant. Every entry is a signed
 * base-32 integer followed by a comma, and line ends mean nothing. A rational is two entries, the
 * numerator and the denominator.
 */
public final class Tables {
  private static final int DIGIT_BITS = 5;

  private final byte[] text;
  private int position;

  private Tables(String[] parts) {
    text = String.join("", parts).getBytes(StandardCharsets.ISO_8859_1);
  }

  /**
   * Returns a table of {@code count} longs. Serves only classes that earlier releases generated.
   */
  public static long[] longs(int count, String... parts) {
    Tables table = new Tables(parts);
    long[] entries = new long[count];
    for (int i = 0; i < count; i++) {
      entries[i] = table.next().longValue();
    }
    return entries;
  }

  /** Returns a table of {@code count} integers. */
  public static BigInteger[] integers(int count, String... parts) {
    Tables table = new Tables(parts);
    BigInteger[] entries = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      entries[i] = table.next();
    }
    return entries;
  }

  /** Returns a table of {@code count} rationals. */
  public static Rational[] rationals(int count, String... parts) {
    BigInteger[] terms = integers(2 * count, parts);
    Rational[] entries = new Rational[count];
    for (int i = 0; i < count; i++) {
      entries[i] = Rational.of(terms[2 * i], terms[2 * i + 1]);
    }
    return entries;
  }

  /** Fills and returns a table in which x is followed by x ratio + step. */
  public static <E> E[] recurrence(Field<E> field, E[] table, E first, E ratio, E step) {
    // On a coset, the second half is minus the first.
    int half = table.length / 2;
    boolean halves =
        field.isZero(step) && field.power(ratio, half).equals(field.negate(field.one()));
    for (int i = 0; i < table.length; i++) {
      if (i == 0) {
        table[i] = first;
      } else if (halves && i >= half) {
        table[i] = field.negate(table[i - half]);
      } else {
        table[i] = field.add(field.multiply(table[i - 1], ratio), step);
      }
    }
    return table;
  }

  /** Returns a table of {@code count} consecutive integers. */
  public static BigInteger[] counting(int count, BigInteger first) {
    BigInteger[] table = new BigInteger[count];
    boolean small = first.bitLength() < Long.SIZE - 1;
    long start = first.longValue();
    for (int i = 0; i < count; i++) {
      table[i] = small ? BigInteger.valueOf(start + i) : first.add(BigInteger.valueOf(i));
    }
    return table;
  }

  /** Returns 2^k entries with the k bits of each index reversed. */
  public static <E> E[] bitReversed(E[] entries) {
    E[] table = entries.clone();
    int shift = Integer.numberOfLeadingZeros(entries.length - 1);
    for (int i = 0; i < table.length; i++) {
      table[i] = entries[Integer.reverse(i) >>> shift];
    }
    return table;
  }

  /** Takes linear time, where BigInteger's own parser takes quadratic. */
  private BigInteger next() {
    int start = position;
    int end = start;
    while (text[end] != ',') {
      end++;
    }
    position = end + 1;
    byte[] magnitude = new byte[(end - start) * DIGIT_BITS / Byte.SIZE + 1];
    int index = magnitude.length - 1;
    int sign = 1;
    int pending = 0;
    for (int i = end - 1, bits = 0; i >= start; i--) {
      int c = text[i];
      if (c >= '0') {
        pending |= (c - (c <= '9' ? '0' : 'a' - 10)) << bits;
        bits += DIGIT_BITS;
      } else if (c == '-') {
        sign = -1;
      }
      if (bits >= Byte.SIZE) {
        magnitude[index--] = (byte) pending;
        pending >>>= Byte.SIZE;
        bits -= Byte.SIZE;
      }
    }
    magnitude[index] = (byte) pending;
    return new BigInteger(sign, magnitude);
  }
}
