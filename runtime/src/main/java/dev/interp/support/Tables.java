package dev.interp.support;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import java.math.BigInteger;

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
  private static final int RADIX = 1 << DIGIT_BITS;

  private final String text;
  private int position;

  private Tables(String[] parts) {
    text = String.join("", parts).replace("\n", "");
  }

  /**
   * Returns a table of {@code count} longs. Serves only classes that earlier releases generated.
   */
  public static long[] longs(int count, String... parts) {
    Tables table = new Tables(parts);
    long[] entries = new long[count];
    for (int i = 0; i < count; i++) {
      entries[i] = Long.parseLong(table.next(), RADIX);
    }
    return entries;
  }

  /** Returns a table of {@code count} integers. */
  public static BigInteger[] integers(int count, String... parts) {
    Tables table = new Tables(parts);
    BigInteger[] entries = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      entries[i] = integer(table.next());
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
    for (int i = 0; i < table.length; i++) {
      table[i] = i == 0 ? first : field.add(field.multiply(table[i - 1], ratio), step);
    }
    return table;
  }

  /** Returns a table of {@code count} consecutive integers. */
  public static BigInteger[] counting(int count, BigInteger first) {
    BigInteger[] table = new BigInteger[count];
    for (int i = 0; i < count; i++) {
      table[i] = first.add(BigInteger.valueOf(i));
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
  private static BigInteger integer(String entry) {
    int first = entry.startsWith("-") ? 1 : 0;
    byte[] magnitude = new byte[entry.length() * DIGIT_BITS / Byte.SIZE + 2];
    for (int i = entry.length() - 1, bit = 0; i >= first; i--, bit += DIGIT_BITS) {
      int placed = Character.digit(entry.charAt(i), RADIX) << (bit % Byte.SIZE);
      int index = magnitude.length - 1 - bit / Byte.SIZE;
      magnitude[index] |= (byte) placed;
      magnitude[index - 1] |= (byte) (placed >> Byte.SIZE);
    }
    return new BigInteger(1 - 2 * first, magnitude);
  }

  private String next() {
    int start = position;
    position = text.indexOf(',', start) + 1;
    return text.substring(start, position - 1);
  }
}
