package dev.interp.internal.kernel.limb;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * Converts residues modulo a prime above 2^64 between limbs of 32 to 56 bits, BigIntegers and
 * packed bytes. Immutable. Nothing branches on a packed element but its refusal, and no message
 * holds one.
 */
public final class LimbCodec {

  private static final int COMMON_LENGTH = 32;

  private final BigInteger modulus;
  private final int count;
  private final int width;
  private final long mask;
  private final long[] prime;

  /** The bytes of one packed element. */
  private final int length;

  /**
   * Whether elements are five limbs and 32 bytes. Given these as constants, C2 unrolls the loops.
   */
  private final boolean common;

  LimbCodec(BigInteger modulus, int count, int width) {
    this.modulus = modulus;
    this.count = count;
    this.width = width;
    mask = (1L << width) - 1;
    length = (modulus.bitLength() + 7) / 8;
    common = count == FiveLimbs.COUNT && width == LimbModulus.WIDEST && length == COMMON_LENGTH;
    prime = split(modulus);
  }

  /** Returns the limbs of a number from 0 to the prime itself. */
  long[] split(BigInteger number) {
    long[] limbs = new long[count];
    split(number, limbs, 0);
    return limbs;
  }

  void split(BigInteger number, long[] out, int at) {
    if (number.bitLength() < Long.SIZE) {
      long word = number.longValue();
      for (int k = 0; k < count; k++, word >>>= width) {
        out[at + k] = word & mask;
      }
    } else {
      byte[] bytes = number.toByteArray();
      split(ByteBuffer.wrap(bytes), 0, bytes.length, out, at);
    }
  }

  /** Reads a number of 8 bytes or more. The top limb gets all the bits that the others leave. */
  private void split(ByteBuffer bytes, int offset, int size, long[] out, int at) {
    if (common && size == COMMON_LENGTH) {
      split(FiveLimbs.COUNT, LimbModulus.WIDEST, bytes, offset, COMMON_LENGTH, out, at);
    } else {
      split(count, width, bytes, offset, size, out, at);
    }
  }

  private static void split(
      int count, int width, ByteBuffer bytes, int offset, int size, long[] out, int at) {
    long mask = (1L << width) - 1;
    boolean bigEndian = bytes.order().equals(ByteOrder.BIG_ENDIAN);
    long rest = 0;
    for (int k = 0, bit = 0; k < count; k++, bit += width) {
      // A limb and the seven bits below it fit one word, which must not leave the number.
      int first = Math.min(bit >>> 3, size - Long.BYTES);
      int shift = bit - 8 * first;
      long word = bytes.getLong(bigEndian ? offset + size - Long.BYTES - first : offset + first);
      rest = shift < Long.SIZE ? word >>> shift : 0;
      out[at + k] = rest & mask;
    }
    out[at + count - 1] = rest;
  }

  /** Returns the residue of any integer as a new element. */
  public long[] element(BigInteger integer) {
    long[] element = new long[count];
    read(integer, element, 0);
    return element;
  }

  /** Writes the residue of any integer. */
  public void read(BigInteger integer, long[] out, int at) {
    boolean canonical = integer.signum() >= 0 && integer.compareTo(modulus) < 0;
    split(canonical ? integer : integer.mod(modulus), out, at);
  }

  /** Returns a canonical element as an integer. */
  public BigInteger toInteger(long[] a, int i) {
    return new BigInteger(1, pack(a, i, ByteOrder.BIG_ENDIAN));
  }

  /** Returns a view of packed elements. A VarHandle is as fast, but slow to link in a new JVM. */
  public static ByteBuffer view(byte[] packed, ByteOrder order) {
    return ByteBuffer.wrap(packed).order(Objects.requireNonNull(order, "order"));
  }

  /** Refuses an array {@code name} that does not hold exactly so many packed elements. */
  public void requirePacked(String name, int elements, byte[] packed) {
    long expected = (long) elements * length;
    if (packed.length != expected) {
      throw new IllegalArgumentException(
          "expected "
              + expected
              + " bytes in "
              + name
              + ", "
              + length
              + " for each element, but got "
              + packed.length);
    }
  }

  /** Reads the element with this index from the array {@code name}, if it is below the prime. */
  public void unpack(String name, ByteBuffer packed, int index, long[] out, int at) {
    if (!tryUnpack(packed, index, out, at)) {
      throw notBelowModulus("element " + index + " of " + name, packed.order());
    }
  }

  /** Reads the only element of an array. */
  void unpack(String name, byte[] packed, ByteOrder order, long[] out) {
    requirePacked(name, 1, packed);
    if (!tryUnpack(view(packed, order), 0, out, 0)) {
      throw notBelowModulus(name, order);
    }
  }

  private boolean tryUnpack(ByteBuffer packed, int index, long[] out, int at) {
    split(packed, index * length, length, out, at);
    long borrow = 0;
    for (int k = 0; k < count; k++) {
      borrow = (out[at + k] - prime[k] + borrow) >> width;
    }
    return borrow < 0;
  }

  private static IllegalArgumentException notBelowModulus(String what, ByteOrder order) {
    return new IllegalArgumentException(what + ", read as " + order + ", is not below the modulus");
  }

  byte[] pack(long[] a, int i, ByteOrder order) {
    byte[] packed = new byte[length];
    pack(a, i, view(packed, order), 0);
    return packed;
  }

  /** Writes a canonical element as the packed element with this index. */
  public void pack(long[] a, int i, ByteBuffer packed, int index) {
    if (common) {
      pack(FiveLimbs.COUNT, LimbModulus.WIDEST, COMMON_LENGTH, a, i, packed, index);
    } else {
      pack(count, width, length, a, i, packed, index);
    }
  }

  private static void pack(
      int count, int width, int length, long[] a, int i, ByteBuffer packed, int index) {
    int offset = index * length;
    boolean bigEndian = packed.order().equals(ByteOrder.BIG_ENDIAN);
    long pending = 0;
    int written = 0;
    for (int k = 0, bits = 0; k < count; k++) {
      pending |= a[i + k] << bits;
      bits += width;
      if (bits >= Long.SIZE && written + Long.BYTES <= length) {
        packed.putLong(offset + (bigEndian ? length - Long.BYTES - written : written), pending);
        written += Long.BYTES;
        bits -= Long.SIZE;
        pending = a[i + k] >>> (width - bits);
      }
    }
    for (; written < length; written++, pending >>>= Byte.SIZE) {
      packed.put(offset + (bigEndian ? length - 1 - written : written), (byte) pending);
    }
  }
}
