package dev.interp.processor.emit.template;

/**
 * The members of a basis over GF(2^8) on whole shards. They work on eight bytes in a long, and
 * neither branch on a shard's bytes nor index by them.
 */
public abstract class ShardTemplate {
  /** The lowest byte of the field's polynomial, in each byte of a long. */
  abstract long overflowBytes();

  abstract int size();

  abstract int targetCount();

  abstract int threshold();

  abstract void checkLength(String name, int expected, int actual);

  abstract int[] enough(long[] present, int values);

  abstract long[] weigh(int[] places);

  abstract long[] lagrangeAt(int[] places, long[] result, long x);

  abstract IllegalArgumentException disagreement(int count);

  abstract long[] shardMatrix();

  /**
   * Writes the shard at each target to out, from the shards at the nodes. Each byte position is
   * extended on its own, and an output may be one of the inputs.
   *
   * @throws IllegalArgumentException if a shard is missing, or the shards' lengths differ
   */
  public void extendShards(byte[][] values, byte[][] out) {
    int length = checkShards(values, size(), out, targetCount());
    combine(shardMatrix(), values, size(), out, 0, length);
  }

  /**
   * Writes the shard at each target to out, from the shards at the nodes, on the fork-join pool.
   * Each byte position is extended on its own, and an output may be one of the inputs.
   *
   * @throws IllegalArgumentException if a shard is missing, or the shards' lengths differ
   */
  public void extendParallel(byte[][] values, byte[][] out) {
    int length = checkShards(values, size(), out, targetCount());
    long[] matrix = shardMatrix();
    java.util.stream.IntStream.rangeClosed(0, length >> 16)
        .parallel()
        .map(part -> part << 16)
        .forEach(at -> combine(matrix, values, size(), out, at, Math.min(length - at, 1 << 16)));
  }

  /**
   * Writes the shard at x to out, from the shards at THRESHOLD or more present nodes. Each byte
   * position is recovered on its own, and out may be one of the inputs.
   *
   * @throws dev.interp.InconsistentValuesException if surplus shards disagree
   * @throws IllegalArgumentException if a shard is missing, the shards' lengths differ, or the
   *     nodes are too few, repeated or undeclared
   */
  public void recoverShard(long[] present, byte[][] values, long x, byte[] out) {
    int[] places = enough(present, values.length);
    checkShard("out", out, checkShards(values, values.length, new byte[0][], 0));
    predict(places, present, values, new long[] {x}, new byte[][] {out});
  }

  /**
   * Writes the shard at each of xs to out, from the shards at THRESHOLD or more present nodes. Each
   * byte position is recovered on its own, and an output may be one of the inputs.
   *
   * @throws dev.interp.InconsistentValuesException if surplus shards disagree
   * @throws IllegalArgumentException if a shard is missing, the shards' lengths differ, or the
   *     nodes are too few, repeated or undeclared
   */
  public void recoverAllShards(long[] present, byte[][] values, long[] xs, byte[][] out) {
    int[] places = enough(present, values.length);
    checkShards(values, values.length, out, xs.length);
    predict(places, present, values, xs, out);
  }

  /** Writes the shards at xs, if the first THRESHOLD shards predict all the others. */
  void predict(int[] places, long[] present, byte[][] values, long[] xs, byte[][] out) {
    int[] base = java.util.Arrays.copyOf(places, threshold());
    int length = values[0].length;
    long[] surplus = java.util.Arrays.copyOfRange(present, threshold(), present.length);
    byte[][] expected = new byte[surplus.length][length];
    combine(rows(base, surplus), values, threshold(), expected, 0, length);
    int difference = 0;
    for (int k = 0; k < surplus.length; k++) {
      byte[] given = values[threshold() + k];
      for (int i = 0; i < length; i++) {
        difference |= expected[k][i] ^ given[i];
      }
      java.util.Arrays.fill(expected[k], (byte) 0);
    }
    if (difference != 0) {
      throw disagreement(present.length);
    }
    combine(rows(base, xs), values, threshold(), out, 0, length);
  }

  /** Returns the basis polynomials of the nodes at these places, with a row for each of xs. */
  long[] rows(int[] base, long[] xs) {
    long[] weights = weigh(base);
    long[] matrix = new long[xs.length * threshold()];
    for (int k = 0; k < xs.length; k++) {
      long[] row = lagrangeAt(base, weights.clone(), xs[k]);
      System.arraycopy(row, 0, matrix, k * threshold(), threshold());
    }
    return matrix;
  }

  /**
   * Multiplies a range of the first {@code inputs} shards by a matrix, one block at a time. Each
   * output is Horner's rule on the bits of its row: double, and add the inputs whose bit is set.
   */
  void combine(long[] matrix, byte[][] values, int inputs, byte[][] out, int from, int length) {
    int words = Math.min(256, length / 8 + 1);
    byte[] bytes = new byte[8 * words];
    java.nio.LongBuffer view =
        java.nio.ByteBuffer.wrap(bytes).order(java.nio.ByteOrder.nativeOrder()).asLongBuffer();
    long[][] blocks = new long[inputs + 1][words];
    long[][] chosen = new long[inputs + 3][];
    long[] sum = new long[words];
    for (int left = out.length == 0 ? 0 : length; left > 0; left -= bytes.length) {
      int start = from + length - left;
      int count = Math.min(left, bytes.length);
      for (int i = 0; i < inputs; i++) {
        System.arraycopy(values[i], start, bytes, 0, count);
        view.duplicate().get(blocks[i]);
      }
      for (int k = 0; k < out.length; k++) {
        java.util.Arrays.fill(sum, 0);
        for (int bit = 7; bit >= 0; bit--) {
          int terms = 0;
          for (int i = 0; i < inputs; i++) {
            chosen[terms] = blocks[i];
            terms += (int) (matrix[k * inputs + i] >> bit) & 1;
          }
          java.util.Arrays.fill(chosen, terms, terms + 3, blocks[inputs]);
          doubleBytes(sum);
          for (int i = 0; i < terms; i += 4) {
            addBlocks(sum, chosen[i], chosen[i + 1], chosen[i + 2], chosen[i + 3]);
          }
        }
        view.duplicate().put(sum);
        System.arraycopy(bytes, 0, out[k], start, count);
      }
    }
  }

  /** Multiplies each byte by the element 2. */
  void doubleBytes(long[] sum) {
    for (int i = 0; i < sum.length; i++) {
      long tops = sum[i] & 0x8080808080808080L;
      sum[i] = ((sum[i] ^ tops) << 1) ^ (((tops << 1) - (tops >>> 7)) & overflowBytes());
    }
  }

  /** Adds four blocks to a sum. */
  void addBlocks(long[] sum, long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= a[i] ^ b[i] ^ c[i] ^ d[i];
    }
  }

  /** Returns the length of the shards, if there are so many of each kind and all have it. */
  int checkShards(byte[][] values, int inputs, byte[][] out, int outputs) {
    checkLength("values", inputs, values.length);
    checkLength("out", outputs, out.length);
    int length = values[0] == null ? 0 : values[0].length;
    for (int i = 0; i < inputs + outputs; i++) {
      byte[] shard = i < inputs ? values[i] : out[i - inputs];
      if (shard == null || shard.length != length) {
        checkShard(i < inputs ? "values[" + i + "]" : "out[" + (i - inputs) + "]", shard, length);
      }
    }
    return length;
  }

  /** Refuses a shard that is missing or has another length. */
  void checkShard(String name, byte[] shard, int length) {
    if (shard == null) {
      throw new IllegalArgumentException("expected a shard in " + name + ", but got null");
    }
    if (shard.length != length) {
      String expected = "shards of unequal length: expected " + length + " bytes in " + name;
      throw new IllegalArgumentException(expected + ", as in values[0], but got " + shard.length);
    }
  }
}
