package dev.interp.internal.integer;

import java.math.BigInteger;

/**
 * Continues a polynomial's integer values by its table of differences, in place and by additions
 * alone. A number is a row of signed 32-bit digits in longs. A pass at most doubles a digit, so the
 * carries wait for many passes, and an addition is a loop that HotSpot vectorizes.
 */
public final class DifferenceRows {
  private static final int DIGIT = Integer.SIZE;
  private static final long MASK = (1L << DIGIT) - 1;

  /** This many doublings keep a digit below 2^62. */
  private static final int PASSES = 29;

  /** Row k is the k-th forward difference at the present place. */
  private final long[][] rows;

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
    int digits = Math.toIntExact((bits + n + growth) / DIGIT + 2);
    rows = new long[n][];
    for (int i = 0; i < n; i++) {
      rows[i] = split(values[i], digits);
    }
    degree = n - 1;
    for (int order = 1; order < n; order++) {
      for (int i = n - 1; i >= order; i--) {
        subtract(rows[i], rows[i - 1]);
      }
      countPass();
    }
    while (degree > 0 && join(rows[degree]).signum() == 0) {
      degree--;
    }
  }

  /** Returns the value at the present place. */
  public BigInteger value() {
    return join(rows[0]);
  }

  /** Moves on by one. */
  public void step() {
    for (int k = 0; k < degree; k++) {
      add(rows[k], rows[k + 1]);
    }
    countPass();
  }

  private void countPass() {
    if (++passes % PASSES == 0) {
      for (int k = 0; k <= degree; k++) {
        carry(rows[k]);
      }
    }
  }

  private static void add(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] += b[i];
    }
  }

  private static void subtract(long[] a, long[] b) {
    for (int i = 0; i < a.length; i++) {
      a[i] -= b[i];
    }
  }

  private static void carry(long[] row) {
    for (int i = 0; i < row.length - 1; i++) {
      row[i + 1] += row[i] >> DIGIT;
      row[i] &= MASK;
    }
  }

  private static long[] split(BigInteger value, int digits) {
    byte[] bytes = value.toByteArray();
    long[] row = new long[digits];
    for (int i = 0; i < bytes.length; i++) {
      // Only the leading byte carries the sign.
      long part = i == bytes.length - 1 ? bytes[0] : bytes[bytes.length - 1 - i] & 0xFF;
      row[i / Integer.BYTES] += part << (i % Integer.BYTES * Byte.SIZE);
    }
    return row;
  }

  private static BigInteger join(long[] row) {
    carry(row);
    byte[] bytes = new byte[row.length * Integer.BYTES];
    for (int i = 0; i < bytes.length; i++) {
      bytes[bytes.length - 1 - i] =
          (byte) (row[i / Integer.BYTES] >> (i % Integer.BYTES * Byte.SIZE));
    }
    return new BigInteger(bytes);
  }
}
