package dev.interp.internal.shard;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/** Walks a range of shards block by block, copying each to longs that stay in the cache. */
final class Blocks {
  /** With its 16-byte header a block fills whole cache lines, so all blocks are aligned alike. */
  static final int BYTES = 4080;

  /** The current block of each input, and after them a block of zeros. */
  final long[][] inputs;

  /** The block that {@link #write} stores. */
  final long[] sum;

  private final Shard[] sources;
  private final Shard[] sinks;
  private final int end;
  private int start;
  private int length;

  /** The range starts at a multiple of 8. */
  Blocks(byte[][] inputs, byte[][] outputs, int from, int to) {
    int words = (Math.min(BYTES, to - from) + 7) / 8;
    this.inputs = new long[inputs.length + 1][];
    Arrays.setAll(this.inputs, i -> new long[words]);
    sum = new long[words];
    sources = Shard.of(inputs);
    sinks = Shard.of(outputs);
    start = from;
    end = to;
  }

  /** Loads the next block, filled up with zeros, and returns whether there was one. */
  boolean next() {
    start += length;
    length = Math.min(BYTES, end - start);
    int whole = length / 8;
    for (int i = 0; i < sources.length && length > 0; i++) {
      long[] block = inputs[i];
      sources[i].words.get(start / 8, block, 0, whole);
      Arrays.fill(block, whole, block.length, 0);
      for (int k = 8 * whole; k < length; k++) {
        block[whole] |= (sources[i].bytes[start + k] & 0xFFL) << (k % 8 * 8);
      }
    }
    return length > 0;
  }

  void write(int output) {
    int whole = length / 8;
    sinks[output].words.put(start / 8, sum, 0, whole);
    for (int k = 8 * whole; k < length; k++) {
      sinks[output].bytes[start + k] = (byte) (sum[whole] >>> (k % 8 * 8));
    }
  }

  /** A shard, and the same memory as longs. */
  private static final class Shard {
    final byte[] bytes;
    final LongBuffer words;

    Shard(byte[] bytes) {
      this.bytes = bytes;
      words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    }

    static Shard[] of(byte[][] shards) {
      Shard[] views = new Shard[shards.length];
      Arrays.setAll(views, i -> new Shard(shards[i]));
      return views;
    }
  }
}
