package dev.interp.internal.shard;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/**
 * Copies a range of shards to and from blocks of ints, in which byte 0 is the lowest. A start
 * counts from the beginning of the range, and is a multiple of 4.
 */
final class Blocks {
  /** Below this many bytes, making a view of ints takes longer than copying them one by one. */
  private static final int BULK_BYTES = 64;

  /** The length of the range, in bytes. */
  final int total;

  private final ByteBuffer[] shards;
  private final int from;

  /** Empty for a short range. */
  private final IntBuffer[] views;

  /** Counts {@code from} and {@code to} from each shard's position. */
  Blocks(ByteBuffer[] shards, int from, int to) {
    this.shards = shards;
    this.from = from;
    total = to - from;
    views = new IntBuffer[total < BULK_BYTES ? 0 : shards.length];
    for (int i = 0; i < views.length; i++) {
      ByteBuffer bytes = shards[i].duplicate();
      bytes.position(bytes.position() + from);
      views[i] = bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    }
  }

  /** Returns a block's length in bytes: a multiple of {@code unit} that leaves no short block. */
  int step(int most, int unit) {
    return ((total - 1) / ((total - 1) / most + 1) | (unit - 1)) + 1;
  }

  /** Loads bytes, and fills the last int up with zeros. */
  void read(int shard, int start, int length, int[] block) {
    ByteBuffer bytes = shards[shard];
    int at = bytes.position() + from + start;
    int whole = length / 4;
    if (views.length > 0) {
      views[shard].position(start / 4);
      views[shard].get(block, 0, whole);
    } else if (bytes.hasArray()) {
      byte[] a = bytes.array();
      for (int i = 0, k = bytes.arrayOffset() + at; i < whole; i++, k += 4) {
        block[i] =
            (a[k] & 0xFF) | (a[k + 1] & 0xFF) << 8 | (a[k + 2] & 0xFF) << 16 | a[k + 3] << 24;
      }
    } else {
      for (int i = 0; i < whole; i++) {
        block[i] = littleEndian(bytes, bytes.getInt(at + 4 * i));
      }
    }
    for (int k = length - 1, last = 0; k >= 4 * whole; k--) {
      last = last << 8 | (bytes.get(at + k) & 0xFF);
      block[whole] = last;
    }
  }

  /** Stores the first bytes of the block. */
  void write(int shard, int start, int length, int[] block) {
    ByteBuffer bytes = shards[shard];
    int at = bytes.position() + from + start;
    int whole = length / 4;
    if (views.length > 0) {
      views[shard].position(start / 4);
      views[shard].put(block, 0, whole);
    } else if (bytes.hasArray()) {
      byte[] a = bytes.array();
      for (int i = 0, k = bytes.arrayOffset() + at; i < whole; i++, k += 4) {
        int word = block[i];
        a[k] = (byte) word;
        a[k + 1] = (byte) (word >> 8);
        a[k + 2] = (byte) (word >> 16);
        a[k + 3] = (byte) (word >> 24);
      }
    } else {
      for (int i = 0; i < whole; i++) {
        bytes.putInt(at + 4 * i, littleEndian(bytes, block[i]));
      }
    }
    for (int k = 4 * whole; k < length; k++) {
      bytes.put(at + k, (byte) byteAt(block, k));
    }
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
