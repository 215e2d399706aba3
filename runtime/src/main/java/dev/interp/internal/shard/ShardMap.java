package dev.interp.internal.shard;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A linear map from input shards to output shards, the same at every position. Thread-safe.
 *
 * <p>Shards are worked on in blocks, so memory does not grow with their length.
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
   * Computes the outputs of a range that is not empty. The sink gets each block's outputs in order.
   */
  abstract void run(Blocks inputs, Sink sink);

  /** Writes the outputs. Only those of a {@link ShardMatrix} may be inputs too. */
  public final void apply(Blocks inputs, Blocks outputs) {
    applyExcept(inputs, outputs, null);
  }

  /** Writes the outputs, except at the positions to keep. */
  final void applyExcept(Blocks inputs, Blocks outputs, @Nullable BitSet keep) {
    if (rows > 0 && inputs.total > 0) {
      run(inputs, new Sink(outputs, keep, null));
    }
  }

  /**
   * Returns the positions of all bytes of the symbols at which some output is not the expected one.
   * Only those positions are branched on.
   */
  public final BitSet disagreements(Blocks inputs, Blocks expected) {
    BitSet found = new BitSet();
    if (rows > 0 && inputs.total > 0) {
      run(inputs, new Sink(expected, null, found));
    }
    return found;
  }

  /** Takes the finished blocks of the outputs, and stores them or compares them with shards. */
  final class Sink {
    private final Blocks shards;
    private final @Nullable BitSet keep;

    /** Where a comparison notes the disagreements, or null to store. */
    private final @Nullable BitSet found;

    private Sink(Blocks shards, @Nullable BitSet keep, @Nullable BitSet found) {
      this.shards = shards;
      this.keep = keep;
      this.found = found;
    }

    /** May change the block. */
    void accept(int row, int start, int length, int[] block, Scratch scratch) {
      if (found != null) {
        shards.read(row, start, length, scratch.given);
        compare(row, start, length, block, scratch, found);
        return;
      }
      if (keep != null) {
        shards.read(row, start, length, scratch.given);
        restore(block, scratch.given, keep.get(start, start + length));
      }
      shards.write(row, start, length, block);
    }

    private void compare(int row, int start, int length, int[] block, Scratch scratch, BitSet out) {
      int[] differences = scratch.differences;
      int words = (length + 3) / 4;
      if (row == 0) {
        Arrays.fill(differences, 0, words, 0);
      }
      collect(differences, block, scratch.given, words);
      if (row == rows - 1 && union(differences, words) != 0) {
        mark(differences, start, length, out);
      }
    }
  }

  private static void restore(int[] block, int[] old, BitSet positions) {
    for (int k = positions.nextSetBit(0); k >= 0; k = positions.nextSetBit(k + 1)) {
      block[k >> 2] ^= (block[k >> 2] ^ old[k >> 2]) & (0xFF << (k << 3));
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

  /** Sets whole runs at once, since a wrong shard is usually wrong throughout. */
  private void mark(int[] differences, int start, int length, BitSet positions) {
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
