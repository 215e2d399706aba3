package dev.interp.support;

import dev.interp.InconsistentValuesException;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.shard.Blocks;
import dev.interp.internal.shard.LinearCode;
import dev.interp.internal.shard.MatrixCode;
import dev.interp.internal.shard.ShardMatrix;
import dev.interp.internal.text.Refusals;
import org.jspecify.annotations.Nullable;

/** A basis over GF(2^8) applied to each byte position of whole shards. Immutable. */
public final class Shards {
  /** Bytes in a parallel range, to outweigh starting it. */
  private static final int PARALLEL_BYTES = 8 * ShardMatrix.BLOCK_BYTES;

  private final int size;
  private final int targets;
  private final ShardMatrix extension;

  /**
   * Creates the extension to fixed targets.
   *
   * @param polynomial the field's modulus
   * @param matrix a row of {@code size} entries for each target
   * @param size the number of nodes
   */
  public Shards(long polynomial, long[] matrix, int size) {
    this.size = size;
    targets = matrix.length / size;
    byte[] entries = new byte[matrix.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = (byte) matrix[i];
    }
    extension = new ShardMatrix((int) polynomial, entries, size, false);
  }

  /**
   * Writes the shards at the targets, in O(nodes) for each byte written.
   *
   * @param values the shard at each node
   * @param out a shard for each target, which may be one of the inputs
   * @throws IllegalArgumentException for a wrong number of shards, a null, or unequal lengths
   */
  public void extend(byte[][] values, byte[][] out) {
    int length = checkedLength(values, out);
    extension.apply(Blocks.of(values, 0, size, length), Blocks.of(out, 0, targets, length));
  }

  /**
   * Writes the shards at the targets, on the fork-join pool where they are long.
   *
   * @param values the shard at each node
   * @param out a shard for each target, which may be one of the inputs
   * @throws IllegalArgumentException for a wrong number of shards, a null, or unequal lengths
   */
  public void extendParallel(byte[][] values, byte[][] out) {
    int length = checkedLength(values, out);
    Blocks inputs = Blocks.of(values, 0, size, length);
    Blocks outputs = Blocks.of(out, 0, targets, length);
    // A lambda would take longer to link than short shards take to extend.
    Execution.PARALLEL.forRanges(
        length,
        PARALLEL_BYTES,
        new Execution.RangeTask() {
          @Override
          public void run(int from, int to) {
            extension.apply(inputs.window(from, to), outputs.window(from, to));
          }
        });
  }

  private int checkedLength(byte[][] values, byte[][] out) {
    Refusals.requireLength("values", size, values.length);
    Refusals.requireLength("out", targets, out.length);
    int length = commonLength(values);
    requireLengths("out", out, length);
    return length;
  }

  /**
   * Writes the shard at x, from enough shards that all agree.
   *
   * @param basis the declared nodes and degree
   * @param polynomial the field's modulus
   * @param present the nodes of the given shards
   * @param values the shard at each of those
   * @param x an element of the field
   * @param out the shard to write, which may be one of the inputs
   * @throws InconsistentValuesException if the shards disagree
   * @throws IllegalArgumentException for too few shards, a node that is repeated or not declared, a
   *     null, or unequal lengths
   */
  public static void recover(
      Basis<Long, long[]> basis,
      long polynomial,
      long[] present,
      byte[][] values,
      long x,
      byte[] out) {
    long[] nodes = basis.shardNodes(present, values.length);
    int length = commonLength(values);
    requireLength("out", out, length);
    recover(basis.threshold(), polynomial, nodes, values, new long[] {x}, new byte[][] {out});
  }

  /**
   * Writes the shard at each x in one pass, from enough shards that all agree.
   *
   * @param basis the declared nodes and degree
   * @param polynomial the field's modulus
   * @param present the nodes of the given shards
   * @param values the shard at each of those
   * @param xs elements of the field
   * @param out a shard for each x, which may be one of the inputs
   * @throws InconsistentValuesException if the shards disagree
   * @throws IllegalArgumentException for too few shards, a node that is repeated or not declared, a
   *     null, or unequal lengths
   */
  public static void recoverAll(
      Basis<Long, long[]> basis,
      long polynomial,
      long[] present,
      byte[][] values,
      long[] xs,
      byte[][] out) {
    long[] nodes = basis.shardNodes(present, values.length);
    Refusals.requireLength("out", xs.length, out.length);
    requireLengths("out", out, commonLength(values));
    recover(basis.threshold(), polynomial, nodes, values, xs, out);
  }

  /** Returns whether each of {@code present} is another one of the nodes or targets. */
  static boolean areAmong(long[] present, long[] nodes, long @Nullable [] targets) {
    boolean[] unused = new boolean[1 << Byte.SIZE];
    for (long[] declared : new long[][] {nodes, targets == null ? nodes : targets}) {
      for (long x : declared) {
        unused[(int) x] = true;
      }
    }
    for (long x : present) {
      if (x >>> Byte.SIZE != 0 || !unused[(int) x]) {
        return false;
      }
      unused[(int) x] = false;
    }
    return true;
  }

  private static void recover(
      int needed, long polynomial, long[] nodes, byte[][] values, long[] xs, byte[][] out) {
    int length = values[0].length;
    int[] all = new int[nodes.length + xs.length];
    for (int i = 0; i < all.length; i++) {
      all[i] = (int) (i < nodes.length ? nodes[i] : xs[i - nodes.length]);
    }
    LinearCode code = MatrixCode.of((int) polynomial, all, needed);
    int[] used = LinearCode.range(0, needed);
    Blocks inputs = Blocks.of(values, 0, needed, length);
    if (nodes.length > needed
        && !code.map(used, LinearCode.range(needed, nodes.length))
            .disagreements(inputs, Blocks.of(values, needed, nodes.length, length))
            .isEmpty()) {
      throw Refusals.disagreement(nodes.length, needed - 1);
    }
    code.map(used, LinearCode.range(nodes.length, all.length))
        .apply(inputs, Blocks.of(out, 0, out.length, length));
  }

  private static int commonLength(byte[][] values) {
    int length = values[0] == null ? 0 : values[0].length;
    requireLengths("values", values, length);
    return length;
  }

  private static void requireLengths(String name, byte[][] shards, int length) {
    for (int i = 0; i < shards.length; i++) {
      if (shards[i] == null || shards[i].length != length) {
        requireLength(name + "[" + i + "]", shards[i], length);
      }
    }
  }

  private static void requireLength(String name, byte @Nullable [] shard, int length) {
    if (shard == null) {
      throw new IllegalArgumentException("expected a shard in " + name + ", but got null");
    }
    if (shard.length != length) {
      throw new IllegalArgumentException(
          "shards of unequal length: expected "
              + length
              + " bytes in "
              + name
              + ", as in values[0], but got "
              + shard.length);
    }
  }
}
