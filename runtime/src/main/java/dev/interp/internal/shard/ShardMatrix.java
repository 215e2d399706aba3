package dev.interp.internal.shard;

import dev.interp.internal.WarmUp;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A matrix over GF(2^8), applied to every byte position of shards. No branch and no index depends
 * on a shard's content.
 *
 * <p>The range is copied block by block to ints that stay in the cache, and there each {@link
 * Panel} adds its part. Planning the panels takes longer than a short call, so a matrix adds
 * multiples of its inputs until it has served enough bytes to pay for them.
 */
public final class ShardMatrix extends ShardMap {
  /**
   * Half this measured 15% slower, for the loops' scalar ends, and twice this 20%, for the cache.
   */
  public static final int BLOCK_BYTES = 4080;

  /** The blocks for an input times each low nibble and each high one. */
  private static final int MULTIPLES = 32;

  private final int polynomial;
  private final byte[] entries;
  private final int columns;
  private final boolean wipes;
  private final WarmUp planning;

  private volatile Panel @Nullable [] panels;

  /**
   * Takes the entries, row after row.
   *
   * @param wipes whether each call clears its working memory
   */
  public ShardMatrix(int polynomial, byte[] entries, int columns, boolean wipes) {
    super(entries.length / columns, 0);
    this.polynomial = polynomial;
    this.entries = entries;
    this.columns = columns;
    this.wipes = wipes;
    // Planning measured 0.03 ms at 10+4, and 23 ms at 150+50.
    planning = new WarmUp(0.02 + 60e-6 * rows * entries.length);
  }

  private Panel[] panels() {
    Panel[] known = panels;
    if (known != null) {
      return known;
    }
    int count = (columns + Panel.MAX_COLUMNS - 1) / Panel.MAX_COLUMNS;
    Panel[] planned = new Panel[count];
    for (int i = 0; i < count; i++) {
      int from = columns * i / count;
      planned[i] = new Panel(polynomial, entries, columns, from, columns * (i + 1) / count);
    }
    panels = planned;
    return planned;
  }

  boolean isPlanned() {
    return panels != null;
  }

  @Override
  void run(Blocks inputs, Sink sink) {
    boolean plain = planning.staysPlain(unplannedNanos(rows, columns, inputs.total));
    Panel[] planned = plain ? null : panels();
    int step = inputs.step(BLOCK_BYTES, 4);
    int count = planned == null ? MULTIPLES + rows : blocksFor(planned);
    Scratch scratch = Scratch.borrow(count, step / 4);
    for (int start = 0, length; start < inputs.total; start += length) {
      length = Math.min(step, inputs.total - start);
      if (planned == null) {
        addMultiples(inputs, start, length, sink, scratch);
      } else {
        addPanels(planned, count, inputs, start, length, sink, scratch);
      }
    }
    if (wipes) {
      scratch.wipe(count, step / 4);
    }
    scratch.release();
  }

  /** Returns about how long a matrix of that shape takes before it is planned. */
  static double unplannedNanos(int rows, int columns, int bytes) {
    return (rows + MULTIPLES) * columns * (30 + bytes / 32.0);
  }

  /** Adds to each row two multiples of each input, which the nibbles of the entry choose. */
  private void addMultiples(Blocks inputs, int start, int length, Sink sink, Scratch scratch) {
    int words = (length + 3) / 4;
    int[][] blocks = scratch.blocks;
    scratch.wipe(MULTIPLES + rows, words);
    for (int column = 0; column < columns; column++) {
      inputs.read(column, start, length, blocks[1]);
      tabulate(blocks, words);
      for (int row = 0; row < rows; row++) {
        int entry = entries[row * columns + column];
        int[] sum = blocks[MULTIPLES + row];
        Blocks.add(sum, sum, blocks[entry & 15], blocks[16 + (entry >> 4 & 15)], words);
      }
    }
    for (int row = 0; row < rows; row++) {
      sink.accept(row, start, length, blocks[MULTIPLES + row], scratch);
    }
  }

  /** Makes block j the multiple of block 1 by j, and block 16 + j that by 16 j. */
  private void tabulate(int[][] blocks, int words) {
    for (int first = 0, power = 1; first < MULTIPLES; first += 16) {
      for (int j = first == 0 ? 2 : 1; j < 16; j++) {
        int low = j & -j;
        if (low == j) {
          timesX(blocks[first + j], blocks[power], polynomial & 0xFF, words);
          power = first + j;
        } else {
          Blocks.add(
              blocks[first + j], blocks[0], blocks[first + low], blocks[first + j - low], words);
        }
      }
    }
  }

  private static void timesX(int[] product, int[] block, int reduction, int words) {
    for (int i = 0; i < words; i++) {
      product[i] = (block[i] << 1 & 0xFEFE_FEFE) ^ (block[i] >>> 7 & 0x0101_0101) * reduction;
    }
  }

  /** After the panels' own blocks come the rows' sums, if they have parts, and one for a part. */
  private int blocksFor(Panel[] planned) {
    int most = 0;
    for (Panel panel : planned) {
      most = Math.max(most, panel.blockCount);
    }
    return most + (planned.length == 1 ? 0 : rows) + 1;
  }

  private void addPanels(
      Panel[] planned,
      int count,
      Blocks inputs,
      int start,
      int length,
      Sink sink,
      Scratch scratch) {
    int words = (length + 3) / 4;
    int[][] blocks = scratch.blocks;
    int[] part = blocks[count - 1];
    if (start == 0) {
      Arrays.fill(blocks[0], 0, words, 0);
    }
    for (int p = 0; p < planned.length; p++) {
      Panel panel = planned[p];
      for (int column = 0; column < panel.columns; column++) {
        inputs.read(panel.firstColumn + column, start, length, blocks[1 + column]);
      }
      panel.share(blocks, words);
      for (int row = 0; row < rows; row++) {
        int[] sum = planned.length == 1 ? part : blocks[count - 1 - rows + row];
        panel.combine(row, blocks, p == 0 ? sum : part, words);
        if (p > 0) {
          Blocks.add(sum, part, words);
        }
        if (p == planned.length - 1) {
          sink.accept(row, start, length, sum, scratch);
        }
      }
    }
  }
}
