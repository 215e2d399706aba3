package dev.interp.internal.shard;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A linear map from input shards to output shards, the same at every position. Thread-safe.
 *
 * <p>A shard is a buffer, and the range {@code from} up to {@code to} counts from its position,
 * which stays as it is. The range is worked on in blocks, so memory does not grow with its length.
 */
public abstract class ShardMap {
  /** The number of outputs. */
  final int rows;

  /** The distance from a symbol's low byte to its high one: a power of two, or 0 for one byte. */
  final int gap;

  ShardMap(int rows, int gap) {
    this.rows = rows;
    this.gap = gap;
  }

  /**
   * Computes the outputs of a range that is not empty. Within a block, every input is read first,
   * and then the sink gets the outputs in order.
   */
  abstract void run(Blocks inputs, Sink sink);

  /** Writes the outputs, which may be inputs too. */
  public final void apply(ByteBuffer[] inputs, ByteBuffer[] outputs, int from, int to) {
    if (rows > 0 && from < to) {
      run(new Blocks(inputs, from, to), new Sink(new Blocks(outputs, from, to)));
    }
  }

  /** Writes the outputs, except at the positions to keep, which count from {@code from}. */
  final void applyExcept(ByteBuffer[] inputs, ByteBuffer[] outputs, int from, int to, BitSet keep) {
    if (rows > 0 && from < to) {
      run(new Blocks(inputs, from, to), new PartialSink(new Blocks(outputs, from, to), keep));
    }
  }

  /**
   * Returns the positions, counted from {@code from}, of all bytes of the symbols at which some
   * output is not the expected one.
   */
  public final BitSet disagreements(ByteBuffer[] inputs, ByteBuffer[] expected, int from, int to) {
    BitSet positions = new BitSet();
    if (rows > 0 && from < to) {
      run(new Blocks(inputs, from, to), new Comparison(new Blocks(expected, from, to), positions));
    }
    return positions;
  }

  /** Takes the finished blocks of the outputs. This one stores them. */
  static class Sink {
    final Blocks shards;

    Sink(Blocks shards) {
      this.shards = shards;
    }

    /** May change the block. */
    void accept(int row, int start, int length, int[] block, Scratch scratch) {
      shards.write(row, start, length, block);
    }
  }

  private static final class PartialSink extends Sink {
    private final BitSet keep;

    PartialSink(Blocks shards, BitSet keep) {
      super(shards);
      this.keep = keep;
    }

    @Override
    void accept(int row, int start, int length, int[] block, Scratch scratch) {
      shards.read(row, start, length, scratch.given);
      for (int at = keep.nextSetBit(start);
          at >= 0 && at < start + length;
          at = keep.nextSetBit(at + 1)) {
        int k = at - start;
        block[k >> 2] ^= (block[k >> 2] ^ scratch.given[k >> 2]) & (0xFF << (k << 3));
      }
      shards.write(row, start, length, block);
    }
  }

  /** Branches only on where the shards differ from the outputs. */
  private final class Comparison extends Sink {
    private final BitSet positions;

    Comparison(Blocks expected, BitSet positions) {
      super(expected);
      this.positions = positions;
    }

    @Override
    void accept(int row, int start, int length, int[] block, Scratch scratch) {
      int words = (length + 3) / 4;
      if (row == 0) {
        Arrays.fill(scratch.differences, 0, words, 0);
      }
      shards.read(row, start, length, scratch.given);
      collect(scratch.differences, block, scratch.given, words);
      if (row == rows - 1 && union(scratch.differences, words) != 0) {
        mark(scratch.differences, start, length);
      }
    }

    /** Sets whole runs at once, since a wrong shard is usually wrong throughout. */
    private void mark(int[] differences, int start, int length) {
      int run = 0;
      for (int k = 0; k <= length; k++) {
        if (k == length
            || (Blocks.byteAt(differences, k) | Blocks.byteAt(differences, k ^ gap)) == 0) {
          if (run < k) {
            positions.set(start + run, start + k);
          }
          run = k + 1;
        }
      }
    }
  }

  private static void collect(int[] differences, int[] a, int[] b, int words) {
    for (int i = 0; i < words; i++) {
      differences[i] |= a[i] ^ b[i];
    }
  }

  private static int union(int[] block, int words) {
    int bits = 0;
    for (int i = 0; i < words; i++) {
      bits |= block[i];
    }
    return bits;
  }
}
