package dev.interp.processor.emit.template;

/** What a class needs besides if its elements are longs. */
public abstract class WordTemplate {
  abstract long times(long a, long b);

  /** One less than the number of units. */
  abstract long inverseExponent();

  abstract int fieldBits();

  abstract String outsideField();

  /** Returns an array of zeros. */
  long[] array(int length) {
    return new long[length];
  }

  /** Returns whether two canonical elements are equal. */
  boolean same(long a, long b) {
    return a == b;
  }

  /** Returns bits that depend on all of an element. */
  long digest(long a) {
    return a;
  }

  /** Inverts a canonical element that is not zero, by Fermat's little theorem. */
  long inverse(long a) {
    long result = 1;
    long square = a;
    for (long e = inverseExponent(); e != 0; e >>>= 1) {
      result = (e & 1) == 0 ? result : times(result, square);
      square = times(square, square);
    }
    return result;
  }

  /** Returns consecutive numbers. */
  long[] counting(int length, long first) {
    long[] table = new long[length];
    for (int i = 0; i < length; i++) {
      table[i] = first + i;
    }
    return table;
  }

  /** Returns the numbers of a text in base 32, each of which a comma ends. */
  long[] read(int count, String... parts) {
    long[] table = new long[count];
    int i = 0;
    long sign = 1;
    for (byte c : String.join("", parts).getBytes(java.nio.charset.StandardCharsets.ISO_8859_1)) {
      if (c >= '0') {
        table[i] = 32 * table[i] + sign * (c - (c <= '9' ? '0' : 'a' - 10));
      } else if (c == ',') {
        i++;
        sign = 1;
      } else if (c == '-') {
        sign = -1;
      }
    }
    return table;
  }

  /** Returns the upper word of a signed product, for which Java 8 has no method. */
  long multiplyHigh(long a, long b) {
    long mask = 0xFFFFFFFFL;
    long cross = (a >> 32) * (b & mask) + (((a & mask) * (b & mask)) >>> 32);
    long carry = ((a & mask) * (b >> 32) + (cross & mask)) >> 32;
    return (a >> 32) * (b >> 32) + (cross >> 32) + carry;
  }

  /** Refuses a number outside the field. */
  void checkElement(String name, long value) {
    if (value >>> fieldBits() != 0) {
      throw new IllegalArgumentException(name + outsideField());
    }
  }

  /** Refuses numbers outside the field. The message has no number, since it may be a secret. */
  void checkElements(String name, long[] values) {
    if (!inField(values)) {
      for (int i = 0; i < values.length; i++) {
        checkElement(name + "[" + i + "]", values[i]);
      }
    }
  }

  /** Refuses a column with a number outside the field. */
  void checkColumns(long[][] columns) {
    for (int j = 0; j < columns.length; j++) {
      if (columns[j] != null && !inField(columns[j])) {
        checkElements("columns[" + j + "]", columns[j]);
      }
    }
  }

  /** Returns whether all the numbers are elements. */
  boolean inField(long[] values) {
    long all = 0;
    for (long value : values) {
      all |= value;
    }
    return all >>> fieldBits() == 0;
  }
}
