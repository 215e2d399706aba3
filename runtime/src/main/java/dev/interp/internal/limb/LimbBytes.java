package dev.interp.internal.limb;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;

/**
 * Converts non-negative numbers between 8 bytes or more and {@code count} limbs, at least two, of
 * 32 to 56 bits. The top limb has all the bits that the others leave.
 */
public record LimbBytes(int count, int width) {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  public void read(BigInteger value, long[] out, int at) {
    if (value.bitLength() < Long.SIZE) {
      long word = value.longValue();
      for (int k = 0; k < count; k++, word >>>= width) {
        out[at + k] = word & ((1L << width) - 1);
      }
    } else {
      byte[] bytes = value.toByteArray();
      read(bytes, 0, bytes.length, true, out, at);
    }
  }

  public void read(byte[] bytes, int offset, int length, boolean bigEndian, long[] out, int at) {
    long mask = (1L << width) - 1;
    long rest = 0;
    for (int k = 0, bit = 0; k < count; k++, bit += width) {
      // A limb and the seven bits below it fit one word, which must not leave the number.
      int first = Math.min(bit >>> 3, length - Long.BYTES);
      int shift = bit - 8 * first;
      long word =
          bigEndian
              ? Long.reverseBytes((long) WORDS.get(bytes, offset + length - Long.BYTES - first))
              : (long) WORDS.get(bytes, offset + first);
      rest = shift < Long.SIZE ? word >>> shift : 0;
      out[at + k] = rest & mask;
    }
    out[at + count - 1] = rest;
  }

  public void write(long[] limbs, int at, byte[] bytes, int offset, int length, boolean bigEndian) {
    long pending = 0;
    int written = 0;
    for (int k = 0, bits = 0; k < count; k++) {
      pending |= limbs[at + k] << bits;
      bits += width;
      if (bits >= Long.SIZE && written + Long.BYTES <= length) {
        if (bigEndian) {
          WORDS.set(bytes, offset + length - Long.BYTES - written, Long.reverseBytes(pending));
        } else {
          WORDS.set(bytes, offset + written, pending);
        }
        written += Long.BYTES;
        bits -= Long.SIZE;
        pending = limbs[at + k] >>> (width - bits);
      }
    }
    for (; written < length; written++, pending >>>= Byte.SIZE) {
      bytes[offset + (bigEndian ? length - 1 - written : written)] = (byte) pending;
    }
  }
}
