package dev.interp.internal.shard;

import java.util.Locale;

/**
 * A generalized Reed-Solomon code: at each position, shard i holds a fixed nonzero multiple of
 * f(node i), for a polynomial f of a degree below the number of data shards. Immutable.
 */
public abstract class LinearCode {
  /** The number of shards that determine the others. */
  public final int data;

  final LogTables field;
  final int[] nodes;

  /** As {@link ShardMap#gap}. */
  final int gap;

  LinearCode(LogTables field, int[] nodes, int data, int gap) {
    this.field = field;
    this.nodes = nodes;
    this.data = data;
    this.gap = gap;
  }

  /** Returns the number of all shards. */
  public final int size() {
    return nodes.length;
  }

  /** Returns the field, as {@code BinaryField} prints it. */
  public final String fieldName() {
    String modulus = Integer.toHexString(field.polynomial).toUpperCase(Locale.ROOT);
    return "GF(2^" + Integer.bitCount(field.order) + ", 0x" + modulus + ")";
  }

  /** Returns the number of bytes that a range's length must be a multiple of. */
  public int unit() {
    return 1;
  }

  /** Returns the map from {@link #data} shards to some others. Both lists of indices ascend. */
  public abstract ShardMap map(int[] from, int[] to);

  /**
   * Returns for each of these m shards the logarithm of a weight w, such that the sum of w times
   * the shard times node^j is zero for every j below m - data.
   */
  abstract int[] logWeights(int[] shards);

  /** Returns about how long it takes to prepare a map with that many outputs and apply it once. */
  abstract double mapNanos(int outputs, int bytes);

  /** Returns the numbers from {@code from} up to {@code to}. */
  public static int[] range(int from, int to) {
    int[] indices = new int[to - from];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = from + i;
    }
    return indices;
  }

  final int[] nodesOf(int[] shards) {
    int[] chosen = new int[shards.length];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = nodes[shards[i]];
    }
    return chosen;
  }
}
