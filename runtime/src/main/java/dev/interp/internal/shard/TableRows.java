package dev.interp.internal.shard;

import java.util.Arrays;

/**
 * Rows one after another in a single array, multiplied by look-up. Half a run of rows is then one
 * loop, which suits rows that are too short for vector instructions.
 */
final class TableRows extends SymbolRows {
  private static final int LEAF = 16;

  /** From this many products on, a twiddle's own table serves. That measured 10% faster in all. */
  private static final int OWN_TABLE = 16;

  private final LogTables field;
  private final int[] log;
  private final char[] exp;
  private final char[] symbols;

  /** As {@link ShardMap#gap}. */
  private final int gap;

  /** Bytes on their way to or from a shard. */
  private final int[] block;

  private int bytes;
  private int width;

  /** Makes room for rows of up to that many bytes. */
  TableRows(LogTables field, int gap, int count, int bytes) {
    this(field, gap, new char[count * (gap == 0 ? bytes : bytes / 2)], new int[(bytes + 3) / 4]);
  }

  /** Treats each of the symbols as a row. */
  TableRows(LogTables field, char[] symbols) {
    this(field, 0, symbols, new int[0]);
  }

  private TableRows(LogTables field, int gap, char[] symbols, int[] block) {
    super(LEAF);
    this.field = field;
    log = field.log;
    exp = field.exp;
    this.gap = gap;
    this.symbols = symbols;
    this.block = block;
    width = 1;
  }

  @Override
  void setLength(int bytes) {
    this.bytes = bytes;
    width = gap == 0 ? bytes : bytes / 2;
  }

  @Override
  void load(int row, Blocks shards, int shard, int start) {
    shards.read(shard, start, bytes, block);
    int at = row * width;
    if (gap == 1) {
      for (int i = 0; i < width / 2; i++) {
        symbols[at++] = (char) block[i];
        symbols[at++] = (char) (block[i] >>> Short.SIZE);
      }
      if (width % 2 != 0) {
        symbols[at] = (char) block[width / 2];
      }
      return;
    }
    for (int i = 0; i < width; i++) {
      int low = i + (i & -gap);
      int high = gap == 0 ? 0 : Blocks.byteAt(block, low + gap);
      symbols[at + i] = (char) (high << Byte.SIZE | Blocks.byteAt(block, low));
    }
  }

  @Override
  int[] unload(int row) {
    int at = row * width;
    if (gap == 1) {
      for (int i = 0; i < width / 2; i++, at += 2) {
        block[i] = symbols[at] | symbols[at + 1] << Short.SIZE;
      }
      if (width % 2 != 0) {
        block[width / 2] = symbols[at];
      }
      return block;
    }
    Arrays.fill(block, 0);
    for (int i = 0; i < width; i++) {
      int low = i + (i & -gap);
      block[low >> 2] |= (symbols[at + i] & 0xFF) << (low << 3);
      block[(low + gap) >> 2] |= (symbols[at + i] >> Byte.SIZE) << (low << 3);
    }
    return block;
  }

  @Override
  void clear(int at, int count) {
    Arrays.fill(symbols, at * width, (at + count) * width, (char) 0);
  }

  @Override
  void copy(int to, int from, int count) {
    System.arraycopy(symbols, from * width, symbols, to * width, count * width);
  }

  @Override
  void add(int to, int from, int count) {
    int distance = (from - to) * width;
    for (int i = to * width, end = i + count * width; i < end; i++) {
      symbols[i] ^= symbols[i + distance];
    }
  }

  @Override
  void scale(int row, int factor) {
    int logFactor = log[factor];
    for (int i = row * width, end = i + width; i < end; i++) {
      symbols[i] = exp[log[symbols[i]] + logFactor];
    }
  }

  @Override
  void butterflies(int at, int count, int half, char[] twiddles, int node) {
    int span = half * width;
    for (int k = 0; k < count; k += 2 * half) {
      int twiddle = twiddles[node + k + half];
      if (twiddle == 0) {
        add(at + k + half, at + k, half);
      } else if (span >= OWN_TABLE && twiddle < LogTables.SMALL) {
        forward(symbols, (at + k) * width, span, field.multiplesOf(twiddle));
      } else {
        forward(symbols, (at + k) * width, span, log[twiddle]);
      }
    }
  }

  @Override
  void inverseButterflies(int at, int count, int half, char[] twiddles, int node) {
    int span = half * width;
    for (int k = 0; k < count; k += 2 * half) {
      int twiddle = twiddles[node + k + half];
      if (twiddle == 0) {
        add(at + k + half, at + k, half);
      } else if (span >= OWN_TABLE && twiddle < LogTables.SMALL) {
        inverse(symbols, (at + k) * width, span, field.multiplesOf(twiddle));
      } else {
        inverse(symbols, (at + k) * width, span, log[twiddle]);
      }
    }
  }

  private static void forward(char[] a, int start, int span, char[] multiples) {
    for (int i = start; i < start + span; i++) {
      int y = a[i + span];
      int x = a[i] ^ multiples[y & 0xFF] ^ multiples[256 + (y >> Byte.SIZE)];
      a[i] = (char) x;
      a[i + span] = (char) (x ^ y);
    }
  }

  private static void inverse(char[] a, int start, int span, char[] multiples) {
    for (int i = start; i < start + span; i++) {
      int x = a[i];
      int y = x ^ a[i + span];
      a[i] = (char) (x ^ multiples[y & 0xFF] ^ multiples[256 + (y >> Byte.SIZE)]);
      a[i + span] = (char) y;
    }
  }

  private void forward(char[] a, int start, int span, int logTwiddle) {
    for (int i = start; i < start + span; i++) {
      int y = a[i + span];
      int x = a[i] ^ exp[log[y] + logTwiddle];
      a[i] = (char) x;
      a[i + span] = (char) (x ^ y);
    }
  }

  private void inverse(char[] a, int start, int span, int logTwiddle) {
    for (int i = start; i < start + span; i++) {
      int x = a[i];
      int y = x ^ a[i + span];
      a[i] = (char) (x ^ exp[log[y] + logTwiddle]);
      a[i + span] = (char) y;
    }
  }
}
