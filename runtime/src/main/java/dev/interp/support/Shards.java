package dev.interp.support;

import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.shard.Predictions;
import dev.interp.internal.shard.Predictions.Place;
import dev.interp.internal.shard.ShardMatrix;
import dev.interp.internal.text.Refusals;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    extend(values, out, Execution.SEQUENTIAL);
  }

  /** Does what {@link #extend} does, on the fork-join pool where the shards are long. */
  public void extendParallel(byte[][] values, byte[][] out) {
    extend(values, out, Execution.PARALLEL);
  }

  private void extend(byte[][] values, byte[][] out, Execution execution) {
    Refusals.requireLength("values", size, values.length);
    Refusals.requireLength("out", targets, out.length);
    int length = commonLength(values);
    requireLengths("out", out, length);
    extension.apply(buffers(values, 0, size), buffers(out, 0, targets), length, execution);
  }

  /** Writes the shard at x, from enough shards that all agree. It may be one of them. */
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

  /** Writes the shard at each x, from enough shards that all agree. It may be one of them. */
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

  private static void recover(
      int needed, long polynomial, long[] nodes, byte[][] values, long[] xs, byte[][] out) {
    int length = values[0].length;
    List<Place> used = places(nodes, 0, needed);
    ByteBuffer[] inputs = buffers(values, 0, needed);
    if (nodes.length > needed
        && !Predictions.of(polynomial, used, places(nodes, needed, nodes.length))
            .disagreements(inputs, buffers(values, needed, nodes.length), length)
            .isEmpty()) {
      throw Refusals.disagreement(nodes.length, needed - 1);
    }
    Predictions.of(polynomial, used, places(xs, 0, xs.length))
        .apply(inputs, buffers(out, 0, out.length), length, Execution.SEQUENTIAL);
  }

  private static List<Place> places(long[] nodes, int from, int to) {
    Place[] places = new Place[to - from];
    Arrays.setAll(places, i -> new Place((int) nodes[from + i], 1));
    return List.of(places);
  }

  private static ByteBuffer[] buffers(byte[][] shards, int from, int to) {
    ByteBuffer[] buffers = new ByteBuffer[to - from];
    Arrays.setAll(buffers, i -> ByteBuffer.wrap(shards[from + i]));
    return buffers;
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
