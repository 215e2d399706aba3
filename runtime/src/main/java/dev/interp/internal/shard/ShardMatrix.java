package dev.interp.internal.shard;

import dev.interp.internal.word.Execution;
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
  /** Blocks of half this size measured 20% slower, for the scalar ends of their loops. */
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
    int[] given = walk.newBlock();
    int[] differences = walk.newBlock();
    walk.run(
        (row, start, length, sum) -> {
          sources.read(row, start, length, given);
          if (!Arrays.equals(sum, given)) {
            for (int i = 0; i < differences.length; i++) {
              differences[i] |= sum[i] ^ given[i];
            }
          }
          if (row == rows - 1 && !Arrays.equals(differences, walk.blocks[0])) {
            markNonzero(differences, start, length, positions);
            Arrays.fill(differences, 0);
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

  /** One pass over a range that is not empty, with its working memory. */
  private final class Walk {
    private final Blocks sources;
    private final int total;
    private final int step;
    private final int[][] blocks = new int[blockCount][];
    private final int[][] sums = new int[rows][];
    private final int[] part;

    Walk(ByteBuffer[] inputs, int from, int to) {
      sources = new Blocks(inputs, from, to);
      total = to - from;
      // The blocks are equally long. With its 16-byte header each fills whole cache lines, so that
      // all are aligned alike.
      int even = (total - 1) / ((total - 1) / BLOCK_BYTES + 1) + 1;
      step = (even + 16 + 63) / 64 * 64 - 16;
      Arrays.setAll(blocks, i -> newBlock());
      part = newBlock();
      Arrays.setAll(sums, row -> panels.length == 1 ? part : newBlock());
    }

    int[] newBlock() {
      return new int[step / 4];
    }

    /** Every input's block is read before the sink gets the first row's. */
    void run(Sink sink) {
      for (int start = 0, length; start < total; start += length) {
        length = Math.min(step, total - start);
        for (int p = 0; p < panels.length; p++) {
          Panel panel = panels[p];
          for (int column = 0; column < panel.columns; column++) {
            sources.read(panel.firstColumn + column, start, length, blocks[1 + column]);
          }
          panel.share(blocks);
          for (int row = 0; row < rows; row++) {
            panel.combine(row, blocks, p == 0 ? sums[row] : part);
            if (p > 0) {
              add(sums[row], part);
            }
            if (p == panels.length - 1) {
              sink.accept(row, start, length, sums[row]);
            }
          }
        }
      }
    }
  }

  private static void add(int[] sum, int[] part) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= part[i];
    }
  }
}
