package dev.interp.internal.shard;

import dev.interp.internal.word.Execution;
import java.util.Arrays;

/**
 * A matrix over GF(2^8), applied to every byte position of shards. Immutable.
 *
 * <p>A row is Horner's rule over the bits of its entries: double the sum, and add the shards whose
 * entry has the next bit set. That is shifts and exclusive ors on eight bytes to a long, which
 * HotSpot vectorizes. No branch and no index depends on a shard's content.
 */
public final class ShardMatrix {
  private static final long TOP_BITS = 0x8080_8080_8080_8080L;

  /** The shards added in one pass; a loop with more is too large for C2 to vectorize. */
  private static final int GROUP = 4;

  /** Blocks in a parallel range, to outweigh starting it. */
  private static final int PARALLEL_BLOCKS = 8;

  /** What an overflowing byte is reduced by, in each byte of a long. */
  private final long feedback;

  /** For each row and each bit from its highest down, the columns that have it, in whole groups. */
  private final int[][][] planes;

  /** Takes the entries, row after row. */
  public ShardMatrix(long polynomial, long[] entries, int columns) {
    feedback = (polynomial & 0xFF) * (TOP_BITS >>> 7);
    planes = new int[entries.length / columns][][];
    for (int row = 0; row < planes.length; row++) {
      planes[row] = planes(Arrays.copyOfRange(entries, row * columns, (row + 1) * columns));
    }
  }

  private static int[][] planes(long[] row) {
    long any = 1;
    for (long entry : row) {
      any |= entry;
    }
    int[][] planes = new int[Long.SIZE - Long.numberOfLeadingZeros(any)][];
    for (int plane = 0; plane < planes.length; plane++) {
      // One past the last column names a block of zeros.
      int[] columns = new int[row.length + GROUP];
      Arrays.fill(columns, row.length);
      int count = 0;
      for (int column = 0; column < row.length; column++) {
        if ((row[column] >> (planes.length - 1 - plane) & 1) != 0) {
          columns[count++] = column;
        }
      }
      planes[plane] = Arrays.copyOf(columns, Math.max(1, (count + GROUP - 1) / GROUP) * GROUP);
    }
    return planes;
  }

  /** Writes each row's combination of the inputs to its output, which may be an input. */
  public void apply(byte[][] inputs, byte[][] outputs, int length, Execution execution) {
    execution.forRanges(
        length,
        PARALLEL_BLOCKS * Blocks.BYTES,
        (from, to) -> {
          Blocks blocks = new Blocks(inputs, outputs, from, to);
          while (blocks.next()) {
            for (int row = 0; row < planes.length; row++) {
              combine(planes[row], blocks.inputs, blocks.sum);
              blocks.write(row);
            }
          }
        });
  }

  /** Returns whether every row's combination of the inputs is zero throughout. */
  public boolean annihilates(byte[][] inputs, int length) {
    Blocks blocks = new Blocks(inputs, new byte[0][], 0, length);
    long any = 0;
    while (blocks.next()) {
      for (int[][] row : planes) {
        combine(row, blocks.inputs, blocks.sum);
        for (long word : blocks.sum) {
          any |= word;
        }
      }
    }
    return any == 0;
  }

  private void combine(int[][] row, long[][] in, long[] sum) {
    Arrays.fill(sum, 0);
    for (int[] plane : row) {
      doubleAndAdd(sum, feedback, in[plane[0]], in[plane[1]], in[plane[2]], in[plane[3]]);
      for (int i = GROUP; i < plane.length; i += GROUP) {
        add(sum, in[plane[i]], in[plane[i + 1]], in[plane[i + 2]], in[plane[i + 3]]);
      }
    }
  }

  private static void doubleAndAdd(
      long[] sum, long feedback, long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < sum.length; i++) {
      long top = sum[i] & TOP_BITS;
      long overflowed = (top << 1) - (top >>> 7);
      sum[i] = ((sum[i] ^ top) << 1) ^ (overflowed & feedback) ^ a[i] ^ b[i] ^ c[i] ^ d[i];
    }
  }

  private static void add(long[] sum, long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= a[i] ^ b[i] ^ c[i] ^ d[i];
    }
  }
}
