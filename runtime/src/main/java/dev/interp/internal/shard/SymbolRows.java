package dev.interp.internal.shard;

/**
 * The working memory of a {@link SubspaceTransform}: rows of elements of GF(2^k), all of one
 * length. Each operation treats every position of a row alike.
 */
abstract class SymbolRows {
  /** A transform of up to this many rows goes level by level, and a longer one recursively. */
  final int leaf;

  SymbolRows(int leaf) {
    this.leaf = leaf;
  }

  /** Makes each row stand for that many bytes of a shard. Their content is then undefined. */
  abstract void setLength(int bytes);

  /** Fills a row from a shard. */
  abstract void load(int row, Blocks shards, int shard, int start);

  /** Returns a row as a block of bytes, valid until the next call. The row is then undefined. */
  abstract int[] unload(int row);

  abstract void clear(int at, int count);

  abstract void copy(int to, int from, int count);

  abstract void add(int to, int from, int count);

  /** Multiplies a row by an element that is not zero. */
  abstract void scale(int row, int factor);

  /**
   * Cuts {@code count} rows into runs of {@code 2 * half}, and turns each row x in the first half
   * of a run and its partner y in the second into x + t y and x + t y + y. The twiddle t of the run
   * that starts k rows after {@code at} is {@code twiddles[node + k + half]}.
   */
  abstract void butterflies(int at, int count, int half, char[] twiddles, int node);

  /** Undoes {@link #butterflies}. */
  abstract void inverseButterflies(int at, int count, int half, char[] twiddles, int node);
}
