package dev.interp.support;

import dev.interp.field.Field;
import dev.interp.internal.basis.Quorum;
import dev.interp.internal.generic.Words;
import dev.interp.internal.shard.ShardMatrix;
import dev.interp.internal.text.Refusals;
import dev.interp.internal.word.Execution;
import dev.interp.method.Lagrange;
import dev.interp.method.Weights;
import java.util.Arrays;
import java.util.List;

/** A basis over GF(2^8) applied to each byte position of whole shards. Immutable. */
public final class Shards {
  private final int size;
  private final int targets;
  private final ShardMatrix extension;

  /** Takes the matrix of an extension, a row of {@code size} entries for each target. */
  public Shards(long polynomial, long[] matrix, int size) {
    this.size = size;
    targets = matrix.length / size;
    extension = new ShardMatrix(polynomial, matrix, size);
  }

  /** Writes the shards at the targets. An output may be one of the inputs. */
  public void extend(byte[][] values, byte[][] out) {
    extension.apply(values, out, commonLength(values, out), Execution.SEQUENTIAL);
  }

  /** Does what {@link #extend} does, on the fork-join pool where the shards are long. */
  public void extendParallel(byte[][] values, byte[][] out) {
    extension.apply(values, out, commonLength(values, out), Execution.PARALLEL);
  }

  /** Writes the shard at x, from enough shards that all agree. It may be one of them. */
  public static void recover(
      Basis<Long, long[]> basis,
      long polynomial,
      long[] present,
      byte[][] values,
      long x,
      byte[] out) {
    Field<Long> field = basis.field();
    Quorum<Long> quorum = basis.quorum();
    List<Long> nodes = quorum.enough(Words.boxed(present), values.length);
    int length = values[0].length;
    requireLengths("values", values, length);
    requireLength("out", out, length);

    int needed = quorum.threshold();
    List<Long> used = nodes.subList(0, needed);
    List<Long> weights = Weights.of(field, used);
    long[] row = Words.unboxed(Lagrange.basisAt(field, used, weights, x));
    if (nodes.size() > needed) {
      // Each row predicts one surplus shard and adds it, which leaves zero if they agree.
      long[] checks = new long[(nodes.size() - needed) * nodes.size()];
      for (int i = needed, start = 0; i < nodes.size(); i++, start += nodes.size()) {
        long[] prediction = Words.unboxed(Lagrange.basisAt(field, used, weights, nodes.get(i)));
        System.arraycopy(prediction, 0, checks, start, needed);
        checks[start + i] = 1;
      }
      if (!new ShardMatrix(polynomial, checks, nodes.size()).annihilates(values, length)) {
        throw quorum.disagreement(nodes.size());
      }
    }
    new ShardMatrix(polynomial, row, needed)
        .apply(Arrays.copyOf(values, needed), new byte[][] {out}, length, Execution.SEQUENTIAL);
  }

  private int commonLength(byte[][] values, byte[][] out) {
    Refusals.requireLength("values", size, values.length);
    Refusals.requireLength("out", targets, out.length);
    int length = values[0].length;
    requireLengths("values", values, length);
    requireLengths("out", out, length);
    return length;
  }

  private static void requireLengths(String name, byte[][] shards, int length) {
    for (int i = 0; i < shards.length; i++) {
      if (shards[i].length != length) {
        requireLength(name + "[" + i + "]", shards[i], length);
      }
    }
  }

  private static void requireLength(String name, byte[] shard, int length) {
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
