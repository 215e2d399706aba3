package dev.interp.internal.kernel.word;

/** Operations on longs read as unsigned 64-bit numbers that Java 17 lacks. */
public final class Unsigned {
  private Unsigned() {}

  /** Returns the upper 64 bits of {@code a * b}. */
  public static long multiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /** Returns the inverse of an odd number modulo 2^64. */
  public static long inverse(long odd) {
    // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits.
    long inverse = odd;
    for (int bits = 3; bits < Long.SIZE; bits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  /** Returns the number of bits up to the highest one. */
  public static int bitLength(long a) {
    return Long.SIZE - Long.numberOfLeadingZeros(a);
  }

  /** Returns whether {@code a < b}. */
  public static boolean less(long a, long b) {
    return a + Long.MIN_VALUE < b + Long.MIN_VALUE;
  }

  /** Returns all ones if {@code a < b} and zero otherwise, without a branch. */
  public static long borrow(long a, long b) {
    return ((~a & b) | ((~a | b) & (a - b))) >> 63;
  }
}
