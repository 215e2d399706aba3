package dev.interp.internal.shard;

import dev.interp.internal.kernel.word.Execution;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A matrix over GF(2^8), applied to every byte position of shards. Immutable.
 *
 * <p>A shard is a buffer, and ranges count from its position, which stays as it is. The range is
 * copied block by block to ints that stay in the cache, and there each {@link Panel} adds its part.
 */
public final class ShardMatrix {
  /**
   * Half this measured 15% slower, for the loops' scalar ends, and twice this 20%, for the cache.
   */
  private static final int BLOCK_BYTES = 4080;

  /** Bytes in a parallel range, to outweigh starting it. */
  private static final int PARALLEL_BYTES = 8 * BLOCK_BYTES;

  private final int rows;
  private final Panel[] panels;
  private final int blockCount;

  /** Takes the entries, row after row. */
  public ShardMatrix(long polynomial, long[] entries, int columns) {
    rows = entries.length / columns;
    int count = (columns + Panel.MAX_COLUMNS - 1) / Panel.MAX_COLUMNS;
    panels = new Panel[count];
    int most = 0;
    for (int i = 0; i < count; i++) {
      int from = columns * i / count;
      panels[i] = new Panel((int) polynomial, entries, columns, from, columns * (i + 1) / count);
      most = Math.max(most, panels[i].blockCount);
    }
    blockCount = most;
  }

  /** Writes each row's combination of the inputs to its output, which may be an input. */
  public void apply(ByteBuffer[] inputs, ByteBuffer[] outputs, int length, Execution execution) {
    if (rows == 0 || length == 0) {
      return;
    }
    execution.forRanges(
        length,
        PARALLEL_BYTES,
        (from, to) -> {
          Blocks sinks = new Blocks(outputs, from, to);
          new Walk(inputs, from, to).run(sinks::write);
        });
  }

  /**
   * Returns the positions at which some row's combination of the inputs is not the expected one.
   * Only those differences are branched on.
   */
  public BitSet disagreements(ByteBuffer[] inputs, ByteBuffer[] expected, int total) {
    BitSet positions = new BitSet();
    if (rows == 0 || total == 0) {
      return positions;
    }
    Blocks sources = new Blocks(expected, 0, total);
    Walk walk = new Walk(inputs, 0, total);
    int[] zeros = walk.blocks[0];
    int[] given = walk.spare(0);
    int[] differences = walk.spare(1);
    Arrays.fill(differences, 0, walk.step / 4, 0);
    walk.run(
        (row, start, length, sum) -> {
          int words = (length + 3) / 4;
          sources.read(row, start, length, given);
          if (!Arrays.equals(sum, 0, words, given, 0, words)) {
            for (int i = 0; i < words; i++) {
              differences[i] |= sum[i] ^ given[i];
            }
          }
          if (row == rows - 1 && !Arrays.equals(differences, 0, words, zeros, 0, words)) {
            markNonzero(differences, start, length, positions);
            Arrays.fill(differences, 0, words, 0);
          }
        });
    return positions;
  }

  /** Sets whole runs at once, since a wrong shard is usually wrong throughout. */
  private static void markNonzero(int[] block, int start, int length, BitSet positions) {
    int run = 0;
    for (int k = 0; k <= length; k++) {
      if (k == length || (block[k >> 2] >>> (k << 3) & 0xFF) == 0) {
        if (run < k) {
          positions.set(start + run, start + k);
        }
        run = k + 1;
      }
    }
  }

  /** Takes a finished block of a row. */
  private interface Sink {
    void accept(int row, int start, int length, int[] sum);
  }

  /** One pass over a range that is not empty. */
  private final class Walk {
    /** After the panels' blocks come one for a row's part, two for the sink, and the rows' sums. */
    private static final int EXTRA_BLOCKS = 3;

    private final Blocks sources;
    private final int total;
    private final int step;
    private final int[][] blocks;

    Walk(ByteBuffer[] inputs, int from, int to) {
      sources = new Blocks(inputs, from, to);
      total = to - from;
      // Blocks of about equal length leave no short one at the end.
      step = ((total - 1) / ((total - 1) / BLOCK_BYTES + 1) | 3) + 1;
      int sums = panels.length == 1 ? 0 : rows;
      blocks = KeptBlocks.atLeast(blockCount + EXTRA_BLOCKS + sums, step / 4);
    }

    int[] spare(int index) {
      return blocks[blockCount + 1 + index];
    }

    /** Every input's block is read before the sink gets the first row's. */
    void run(Sink sink) {
      int[] part = blocks[blockCount];
      for (int start = 0, length; start < total; start += length) {
        length = Math.min(step, total - start);
        int words = (length + 3) / 4;
        for (int p = 0; p < panels.length; p++) {
          Panel panel = panels[p];
          for (int column = 0; column < panel.columns; column++) {
            sources.read(panel.firstColumn + column, start, length, blocks[1 + column]);
          }
          panel.share(blocks, words);
          for (int row = 0; row < rows; row++) {
            int[] sum = panels.length == 1 ? part : blocks[blockCount + EXTRA_BLOCKS + row];
            panel.combine(row, blocks, p == 0 ? sum : part, words);
            if (p > 0) {
              add(sum, part, words);
            }
            if (p == panels.length - 1) {
              sink.accept(row, start, length, sum);
            }
          }
        }
      }
    }
  }

  private static void add(int[] sum, int[] part, int words) {
    for (int i = 0; i < words; i++) {
      sum[i] ^= part[i];
    }
  }
}
