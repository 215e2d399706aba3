package dev.interp.internal.kernel.carryless;

import java.math.BigInteger;
import java.util.Arrays;

/** Polynomials over GF(2) as arrays of longs, lowest word first. */
public final class Bits {
  private Bits() {}

  /** Returns the number of words that hold {@code bits} bits. */
  public static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Returns the bits of a number that is not negative and fits in {@code words} words. */
  public static long[] of(BigInteger number, int words) {
    long[] result = new long[words];
    if (number.bitLength() <= Long.SIZE) {
      result[0] = number.longValue();
      return result;
    }
    byte[] bytes = number.toByteArray();
    for (int i = 0; i < Math.min(bytes.length, Long.BYTES * words); i++) {
      result[i / Long.BYTES] |= (bytes[bytes.length - 1 - i] & 0xFFL) << (Byte.SIZE * i);
    }
    return result;
  }

  /** Returns the number with these bits. */
  public static BigInteger toInteger(long[] words) {
    byte[] bytes = new byte[Long.BYTES * words.length];
    int at = bytes.length;
    for (long word : words) {
      for (int end = at - Long.BYTES; at != end; word >>>= Byte.SIZE) {
        bytes[--at] = (byte) word;
      }
    }
    return new BigInteger(1, bytes);
  }

  /** Returns the degree, which is known to be {@code bound} at most; that of zero is -1. */
  static int degree(long[] a, int bound) {
    for (int i = bound / Long.SIZE; i >= 0; i--) {
      if (a[i] != 0) {
        return Long.SIZE * (i + 1) - 1 - Long.numberOfLeadingZeros(a[i]);
      }
    }
    return -1;
  }

  /** Returns the exponents of the terms, ascending. */
  static int[] exponents(long[] a) {
    int[] exponents = new int[a.length * Long.SIZE];
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      for (long rest = a[i]; rest != 0; rest &= rest - 1) {
        exponents[count++] = i * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return Arrays.copyOf(exponents, count);
  }

  /** Adds {@code a t^shift} to {@code sum}, as far as it fits. */
  static void addShifted(long[] sum, long[] a, int shift) {
    long spill = 0;
    for (int i = 0, at = shift / Long.SIZE; i <= a.length && at < sum.length; i++, at++) {
      long word = i < a.length ? a[i] : 0;
      sum[at] ^= word << shift | spill;
      spill = word >>> 1 >>> ~shift;
    }
  }

  /** Returns the bits from {@code from} on in {@code words} words. */
  static long[] from(long[] a, int from, int words) {
    long[] result = new long[words];
    for (int i = 0, at = from / Long.SIZE; i < words && at < a.length; i++, at++) {
      result[i] = a[at] >>> from | (at + 1 < a.length ? a[at + 1] << 1 << ~from : 0);
    }
    return result;
  }

  /** Returns the square, whose bits are those of {@code a} with a zero after each. */
  static long[] square(long[] a) {
    long[] square = new long[2 * a.length];
    for (int i = 0; i < square.length; i++) {
      long bits = (a[i / 2] >>> (Integer.SIZE * i)) & 0xFFFF_FFFFL;
      bits = (bits | bits << 16) & 0x0000_FFFF_0000_FFFFL;
      bits = (bits | bits << 8) & 0x00FF_00FF_00FF_00FFL;
      bits = (bits | bits << 4) & 0x0F0F_0F0F_0F0F_0F0FL;
      bits = (bits | bits << 2) & 0x3333_3333_3333_3333L;
      square[i] = (bits | bits << 1) & 0x5555_5555_5555_5555L;
    }
    return square;
  }

  /** Returns the product. Words of {@code b} that are zero cost nothing. */
  static long[] product(long[] a, long[] b) {
    long[] product = new long[a.length + b.length];
    for (int j = 0; j < b.length; j++) {
      for (int i = 0; i < a.length && b[j] != 0; i++) {
        product[i + j] ^= Clmul.low(a[i], b[j]);
        product[i + j + 1] ^= Clmul.high(a[i], b[j]);
      }
    }
    return product;
  }
}
