package dev.interp.internal.shard;

import java.util.Arrays;

/**
 * Rows as blocks of ints, multiplied by {@link Diagonals} in loops that HotSpot vectorizes. On long
 * rows these are several times as fast as {@link TableRows}.
 */
final class VectorRows extends SymbolRows {
  /** The blocks that it needs besides one for each row. */
  static final int EXTRA_BLOCKS = 3;

  /** The ints from a low byte of Leopard's to its high one. */
  private static final int GAP_WORDS = WideCode.LEOPARD_GAP / 4;

  private final Diagonals diagonals;
  private final boolean bytesLieApart;
  private final int[][] rows;
  private final int[] masks = new int[Short.SIZE];

  /** The index of the first extra block. */
  private final int extra;

  private int bytes;
  private int words;

  private VectorRows(Diagonals diagonals, int gap, int[][] blocks, int count) {
    super(1);
    this.diagonals = diagonals;
    bytesLieApart = gap == WideCode.LEOPARD_GAP;
    rows = blocks;
    extra = count;
  }

  /** Returning the base type keeps the verifier from loading this class with its caller. */
  static SymbolRows of(WideCode code, Scratch scratch, int count) {
    return new VectorRows(Diagonals.of(code.field), code.gap, scratch.blocks, count);
  }

  @Override
  void setLength(int bytes) {
    int before = words;
    this.bytes = bytes;
    words = (bytes + 3) / 4;
    for (int i = before; bytesLieApart && i < words; i++) {
      rows[extra + 2][i] = (i & GAP_WORDS) == 0 ? 0xFF00_FF00 : 0x00FF_00FF;
    }
  }

  @Override
  void load(int row, Blocks shards, int shard, int start) {
    shards.read(shard, start, bytes, rows[row]);
    pairBytes(rows[row]);
    diagonals.interleave(rows[row], words);
  }

  @Override
  int[] unload(int row) {
    diagonals.interleave(rows[row], words);
    pairBytes(rows[row]);
    return rows[row];
  }

  /**
   * Brings the two bytes of Leopard's symbols together, or undoes that: an int of low bytes trades
   * its odd bytes for the even ones of its high bytes. The shifted copies let the loop use one
   * index, without which it is not vectorized.
   */
  private void pairBytes(int[] row) {
    if (bytesLieApart) {
      System.arraycopy(row, GAP_WORDS, rows[extra], 0, words - GAP_WORDS);
      System.arraycopy(row, 0, rows[extra + 1], GAP_WORDS, words - GAP_WORDS);
      trade(row, rows[extra], rows[extra + 1], rows[extra + 2], words);
    }
  }

  private static void trade(int[] row, int[] later, int[] earlier, int[] traded, int words) {
    for (int i = 0; i < words; i++) {
      int offered = (later[i] << 8 & 0xFF00_FF00) | (earlier[i] >>> 8 & 0x00FF_00FF);
      row[i] ^= (row[i] ^ offered) & traded[i];
    }
  }

  @Override
  void clear(int at, int count) {
    for (int row = at; row < at + count; row++) {
      Arrays.fill(rows[row], 0, words, 0);
    }
  }

  @Override
  void copy(int to, int from, int count) {
    for (int k = 0; k < count; k++) {
      System.arraycopy(rows[from + k], 0, rows[to + k], 0, words);
    }
  }

  @Override
  void add(int to, int from, int count) {
    for (int k = 0; k < count; k++) {
      Blocks.add(rows[to + k], rows[from + k], words);
    }
  }

  @Override
  void scale(int row, int factor) {
    // In characteristic two, y + (c + 1) y is c y. Inlined with one array as both of its operands,
    // the loop is not vectorized.
    System.arraycopy(rows[row], 0, rows[extra], 0, words);
    diagonals.prepare(factor ^ 1, masks);
    diagonals.multiplyAndAdd(rows[row], rows[extra], masks, words);
  }

  @Override
  void butterflies(int at, int count, int half, char[] twiddles, int node) {
    int twiddle = twiddles[node + half];
    diagonals.prepare(twiddle, masks);
    for (int row = at; row < at + half; row++) {
      if (twiddle != 0) {
        diagonals.multiplyAndAdd(rows[row], rows[row + half], masks, words);
      }
      Blocks.add(rows[row + half], rows[row], words);
    }
  }

  @Override
  void inverseButterflies(int at, int count, int half, char[] twiddles, int node) {
    int twiddle = twiddles[node + half];
    diagonals.prepare(twiddle, masks);
    for (int row = at; row < at + half; row++) {
      Blocks.add(rows[row + half], rows[row], words);
      if (twiddle != 0) {
        diagonals.multiplyAndAdd(rows[row], rows[row + half], masks, words);
      }
    }
  }
}
