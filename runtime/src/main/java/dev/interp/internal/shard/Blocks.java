package dev.interp.internal.shard;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One range of bytes in each of some shards, which are arrays or buffers, and the means to copy it
 * to and from blocks of ints. In a block, byte 0 is the lowest. Positions count from the start of
 * the range, and those of the buffers stay as they are. Not thread-safe.
 */
public final class Blocks {
  /** A range shorter than this is copied int by int, which spares two objects for each shard. */
  private static final int BULK_BYTES = 64;

  /** The length of the range, in bytes. */
  public final int total;

  /** One of these two is empty. */
  private final byte[][] arrays;

  private final ByteBuffer[] buffers;

  /** Where the range starts in an array, or after a buffer's position. */
  private final int offset;

  /** Made when first needed. Empty for a short range. */
  private final @Nullable IntBuffer[] views;

  /** Takes arrays, or else buffers; the other list is empty. */
  public Blocks(byte[][] arrays, ByteBuffer[] buffers, int offset, int length) {
    this.arrays = arrays;
    this.buffers = buffers;
    this.offset = offset;
    total = length;
    views = new IntBuffer[length < BULK_BYTES ? 0 : count()];
  }

  /** Returns the first bytes of the arrays from {@code from} up to {@code to}. */
  public static Blocks of(byte[][] arrays, int from, int to, int length) {
    return new Blocks(Arrays.copyOfRange(arrays, from, to), new ByteBuffer[0], 0, length);
  }

  int count() {
    return arrays.length + buffers.length;
  }

  /** Returns the shards with these indices. */
  public Blocks pick(int[] indices) {
    byte[][] someArrays = new byte[arrays.length == 0 ? 0 : indices.length][];
    ByteBuffer[] someBuffers = new ByteBuffer[indices.length - someArrays.length];
    for (int i = 0; i < someArrays.length; i++) {
      someArrays[i] = arrays[indices[i]];
    }
    for (int i = 0; i < someBuffers.length; i++) {
      someBuffers[i] = buffers[indices[i]];
    }
    return new Blocks(someArrays, someBuffers, offset, total);
  }

  /** Returns a part of the range. */
  public Blocks window(int from, int to) {
    return new Blocks(arrays, buffers, offset + from, to - from);
  }

  /** Returns a block's length in bytes: a multiple of {@code unit} that leaves no short block. */
  int step(int most, int unit) {
    return ((total - 1) / ((total - 1) / most + 1) | (unit - 1)) + 1;
  }

  /** Returns a byte, from 0 to 255. */
  int get(int shard, int position) {
    return 0xFF
        & (arrays.length > 0
            ? arrays[shard][offset + position]
            : buffers[shard].get(buffers[shard].position() + offset + position));
  }

  void put(int shard, int position, int value) {
    if (arrays.length > 0) {
      arrays[shard][offset + position] = (byte) value;
    } else {
      buffers[shard].put(buffers[shard].position() + offset + position, (byte) value);
    }
  }

  /** Loads bytes from {@code start}, a multiple of 4, and fills the last int up with zeros. */
  void read(int shard, int start, int length, int[] block) {
    int whole = length / 4;
    if (views.length > 0) {
      view(shard, start).get(block, 0, whole);
    } else if (arrays.length > 0) {
      byte[] a = arrays[shard];
      for (int i = 0, k = offset + start; i < whole; i++, k += 4) {
        block[i] =
            (a[k] & 0xFF) | (a[k + 1] & 0xFF) << 8 | (a[k + 2] & 0xFF) << 16 | a[k + 3] << 24;
      }
    } else {
      ByteBuffer bytes = buffers[shard];
      for (int i = 0, k = bytes.position() + offset + start; i < whole; i++, k += 4) {
        block[i] = littleEndian(bytes, bytes.getInt(k));
      }
    }
    for (int k = length - 1, last = 0; k >= 4 * whole; k--) {
      last = last << 8 | get(shard, start + k);
      block[whole] = last;
    }
  }

  /** Stores the first bytes of the block from {@code start}, a multiple of 4. */
  void write(int shard, int start, int length, int[] block) {
    int whole = length / 4;
    if (views.length > 0) {
      view(shard, start).put(block, 0, whole);
    } else if (arrays.length > 0) {
      byte[] a = arrays[shard];
      for (int i = 0, k = offset + start; i < whole; i++, k += 4) {
        int word = block[i];
        a[k] = (byte) word;
        a[k + 1] = (byte) (word >> 8);
        a[k + 2] = (byte) (word >> 16);
        a[k + 3] = (byte) (word >> 24);
      }
    } else {
      ByteBuffer bytes = buffers[shard];
      for (int i = 0, k = bytes.position() + offset + start; i < whole; i++, k += 4) {
        bytes.putInt(k, littleEndian(bytes, block[i]));
      }
    }
    for (int k = 4 * whole; k < length; k++) {
      put(shard, start + k, byteAt(block, k));
    }
  }

  private IntBuffer view(int shard, int start) {
    IntBuffer view = views[shard];
    if (view == null) {
      ByteBuffer bytes =
          arrays.length > 0 ? ByteBuffer.wrap(arrays[shard]) : buffers[shard].duplicate();
      bytes.position(bytes.position() + offset);
      view = bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
      views[shard] = view;
    }
    view.position(start / 4);
    return view;
  }

  private static int littleEndian(ByteBuffer bytes, int word) {
    return bytes.order() == ByteOrder.BIG_ENDIAN ? Integer.reverseBytes(word) : word;
  }

  /** Returns byte k of a block, from 0 to 255. */
  static int byteAt(int[] block, int k) {
    return block[k >> 2] >>> (k << 3) & 0xFF;
  }

  /** Writes the sum of three blocks. */
  static void add(int[] sum, int[] a, int[] b, int[] c, int words) {
    for (int i = 0; i < words; i++) {
      sum[i] = a[i] ^ b[i] ^ c[i];
    }
  }

  /** Adds one block to another. */
  static void add(int[] sum, int[] part, int words) {
    for (int i = 0; i < words; i++) {
      sum[i] ^= part[i];
    }
  }
}
