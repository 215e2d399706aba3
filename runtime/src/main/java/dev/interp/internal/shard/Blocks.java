package dev.interp.internal.shard;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/** Copies a range of shards to and from blocks of ints, in which byte 0 is the lowest. */
final class Blocks {
  private final ByteBuffer[] bytes;
  private final IntBuffer[] words;

  /** Counts {@code from} and {@code to} from each shard's position. */
  Blocks(ByteBuffer[] shards, int from, int to) {
    bytes = new ByteBuffer[shards.length];
    words = new IntBuffer[shards.length];
    for (int i = 0; i < shards.length; i++) {
      bytes[i] = shards[i].slice(shards[i].position() + from, to - from);
      words[i] = bytes[i].order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    }
  }

  /** Loads bytes from {@code start}, a multiple of 4, and fills the last int up with zeros. */
  void read(int shard, int start, int length, int[] block) {
    int whole = length / 4;
    words[shard].get(start / 4, block, 0, whole);
    for (int k = length - 1, last = 0; k >= 4 * whole; k--) {
      last = last << 8 | (bytes[shard].get(start + k) & 0xFF);
      block[whole] = last;
    }
  }

  /** Stores the first bytes of the block from {@code start}, a multiple of 4. */
  void write(int shard, int start, int length, int[] block) {
    int whole = length / 4;
    words[shard].put(start / 4, block, 0, whole);
    for (int k = 4 * whole; k < length; k++) {
      bytes[shard].put(start + k, (byte) (block[whole] >>> (k % 4 * 8)));
    }
  }
}
