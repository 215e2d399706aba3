package dev.interp.support;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Converts non-negative numbers between bytes and {@code count} limbs of at most 56 bits. */
record LimbBytes(int count, int width) {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  long[] split(BigInteger value) {
    long[] limbs = new long[count];
    read(value, limbs);
    return limbs;
  }

  void read(BigInteger value, long[] out) {
    if (value.bitLength() < Long.SIZE) {
      // There are at least two limbs, of at least 32 bits.
      Arrays.fill(out, 0);
      out[0] = value.longValue() & ((1L << width) - 1);
      out[1] = value.longValue() >>> width;
    } else {
      byte[] bytes = value.toByteArray();
      read(bytes, 0, bytes.length, true, out);
    }
  }

  /** Reads a number of {@code length} bytes, which are at least 8. */
  void read(byte[] bytes, int offset, int length, boolean bigEndian, long[] out) {
    long mask = (1L << width) - 1;
    for (int i = 0, bit = 0; i < count; i++, bit += width) {
      // A limb and the seven bits below it fit one word, which must not leave the number.
      int first = Math.min(bit >>> 3, length - Long.BYTES);
      int shift = bit - 8 * first;
      long word =
          bigEndian
              ? Long.reverseBytes((long) WORDS.get(bytes, offset + length - Long.BYTES - first))
              : (long) WORDS.get(bytes, offset + first);
      out[i] = shift < Long.SIZE ? (word >>> shift) & mask : 0;
    }
  }

  byte[] write(long[] limbs, int length, boolean bigEndian) {
    byte[] bytes = new byte[length];
    long pending = 0;
    for (int i = 0, next = 0, bits = 0; i < length; i++, bits -= 8) {
      if (bits < 8) {
        pending |= limbs[next++] << bits;
        bits += width;
      }
      bytes[bigEndian ? length - 1 - i : i] = (byte) pending;
      pending >>>= 8;
    }
    return bytes;
  }
}
