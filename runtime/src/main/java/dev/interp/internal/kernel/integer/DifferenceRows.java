package dev.interp.internal.kernel.integer;

import java.math.BigInteger;

/**
 * Continues a polynomial's integer values by its table of differences, in place and by additions
 * alone. A number is a row of signed 32-bit digits in longs. A pass at most doubles a digit, so the
 * carries wait for many passes, and a pass is one loop over the whole table.
 */
public final class DifferenceRows {
  private static final int DIGIT = Integer.SIZE;
  private static final long MASK = (1L << DIGIT) - 1;

  /** This many doublings keep a digit below 2^62. */
  private static final int PASSES = 29;

  /** Row k is the k-th forward difference at the present place. */
  private final long[] table;

  private final int digits;
  private int degree;
  private int passes;

  /** Takes the values at 0, 1 and so on, and the most steps that will be taken from 0. */
  public DifferenceRows(BigInteger[] values, int steps) {
    int n = values.length;
    int bits = 0;
    for (BigInteger value : values) {
      bits = Math.max(bits, value.bitLength());
    }
    // A difference at 0 is below 2^(bits + n), and one at step t is a sum of those with factors
    // binomial(t, k), k < n, which add up to at most 2^t, and to at most (t + 1)^n.
    long growth = Math.min(steps, (long) n * (Integer.SIZE - Integer.numberOfLeadingZeros(steps)));
    digits = Math.toIntExact((bits + n + growth) / DIGIT + 2);
    table = new long[Math.multiplyExact(n, digits)];
    for (int k = 0; k < n; k++) {
      split(values[k], k * digits);
    }
    degree = n - 1;
    for (int order = 1; order < n; order++) {
      for (int i = table.length - 1; i >= order * digits; i--) {
        table[i] -= table[i - digits];
      }
      countPass();
    }
    while (degree > 0 && join(degree * digits).signum() == 0) {
      degree--;
    }
  }

  /** Returns the value at the present place. */
  public BigInteger value() {
    return join(0);
  }

  /** Moves on by one. */
  public void step() {
    for (int i = 0, end = degree * digits; i < end; i++) {
      table[i] += table[i + digits];
    }
    countPass();
  }

  private void countPass() {
    if (++passes % PASSES == 0) {
      for (int k = 0; k <= degree; k++) {
        carry(k * digits);
      }
    }
  }

  private void carry(int row) {
    for (int i = row; i < row + digits - 1; i++) {
      table[i + 1] += table[i] >> DIGIT;
      table[i] &= MASK;
    }
  }

  private void split(BigInteger value, int row) {
    if (value.bitLength() < DIGIT) {
      table[row] = value.intValue();
      return;
    }
    byte[] bytes = value.toByteArray();
    for (int i = 0; i < bytes.length; i++) {
      // Only the leading byte carries the sign.
      long part = i == bytes.length - 1 ? bytes[0] : bytes[bytes.length - 1 - i] & 0xFF;
      table[row + i / Integer.BYTES] += part << (i % Integer.BYTES * Byte.SIZE);
    }
  }

  private BigInteger join(int row) {
    if (digits == 2) {
      return BigInteger.valueOf((table[row + 1] << DIGIT) + table[row]);
    }
    carry(row);
    byte[] bytes = new byte[digits * Integer.BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[bytes.length - 1 - i] =
          (byte) (table[row + i / Integer.BYTES] >> (i % Integer.BYTES * Byte.SIZE));
    }
    return new BigInteger(bytes);
  }
}
