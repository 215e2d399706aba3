package dev.interp.field;

import java.math.BigInteger;
import java.nio.ByteOrder;

/** Unsigned numbers in as many bytes as a given count of bits needs. */
final class FixedWidth {
  private FixedWidth() {}

  /** Takes a number that fits. */
  static byte[] toBytes(BigInteger number, int bits, ByteOrder order) {
    byte[] signed = number.toByteArray();
    byte[] bytes = new byte[length(bits)];
    // The signed form is shorter, or has one more byte, of zero, in front.
    int count = Math.min(signed.length, bytes.length);
    System.arraycopy(signed, signed.length - count, bytes, bytes.length - count, count);
    return reordered(bytes, order);
  }

  static BigInteger fromBytes(byte[] bytes, int bits, ByteOrder order) {
    if (bytes.length != length(bits)) {
      throw new IllegalArgumentException(
          "expected an element of " + length(bits) + " bytes, but got " + bytes.length);
    }
    return new BigInteger(1, reordered(bytes, order));
  }

  private static int length(int bits) {
    return (bits + Byte.SIZE - 1) / Byte.SIZE;
  }

  /**
   * Converts between big-endian and {@code order}, either way, and leaves its argument unchanged.
   */
  private static byte[] reordered(byte[] bytes, ByteOrder order) {
    if (order.equals(ByteOrder.BIG_ENDIAN)) {
      return bytes;
    }
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[i] = bytes[bytes.length - 1 - i];
    }
    return reversed;
  }
}
