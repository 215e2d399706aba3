package dev.interp.shard;

import dev.interp.field.BinaryField;
import dev.interp.internal.kernel.word.Execution;
import dev.interp.internal.shard.ByteField;
import dev.interp.internal.shard.Predictions;
import dev.interp.internal.shard.Predictions.Place;
import dev.interp.internal.shard.ShardMatrix;
import dev.interp.internal.text.Refusals;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A systematic Reed-Solomon code over GF(2^8), on whole shards. The data shards come first, then
 * the parity, and any {@link #dataShards()} of them determine the rest. Immutable and thread-safe.
 *
 * <p>Each operation takes arrays with an offset and a length, or heap or direct buffers, each from
 * its position to its limit. Bytes outside that range are never touched, and positions and limits
 * stay as they are. Every refusal is an {@link IllegalArgumentException}, and comes before a byte
 * is written: a wrong number of shards, a null where a shard is needed, a range outside an array,
 * buffers of unequal length, and an output that is read-only or overlaps another shard. Overlapping
 * views of direct memory cannot be told apart from others, and give wrong bytes.
 *
 * <p>The cost is O(data shards) for each byte computed.
 */
@SuppressWarnings("exports") // The nullness annotations are for tools; callers need not read them.
public final class ShardCode {
  private static final int MAX_SHARDS = 256;
  private static final BinaryField STORAGE_FIELD = BinaryField.of(8, 0x11D);

  private final String name;
  private final BinaryField field;
  private final List<Place> places;
  private final int data;
  private final ShardMatrix encoder;

  private ShardCode(String name, BinaryField field, List<Place> places, int data) {
    this.name = name;
    this.field = field;
    this.places = places;
    this.data = data;
    encoder =
        Predictions.of(
            field.polynomial(), places.subList(0, data), places.subList(data, places.size()));
  }

  /**
   * Returns the code of Backblaze's JavaReedSolomon: shard i is the value at i, modulo 0x11D.
   *
   * @throws IllegalArgumentException unless there are 1 to 256 shards, at least one of them data
   */
  public static ShardCode vandermonde(int data, int parity) {
    requireShape(data, parity);
    List<Place> places = IntStream.range(0, data + parity).mapToObj(i -> new Place(i, 1)).toList();
    return new ShardCode("Vandermonde", STORAGE_FIELD, places, data);
  }

  /**
   * Returns the code of Hadoop's {@code rs} codec and of ISA-L's {@code gf_gen_cauchy1_matrix}:
   * parity shard i is the sum of each data shard j divided by i xor j, modulo 0x11D.
   *
   * @throws IllegalArgumentException unless there are 1 to 256 shards, at least one of them data
   */
  public static ShardCode cauchy(int data, int parity) {
    requireShape(data, parity);
    // That sum is Lagrange's formula, once shard i is read as f(i) over the product of i xor j.
    ByteField logs = ByteField.of(STORAGE_FIELD.polynomial());
    int[] nodes = IntStream.range(0, data).toArray();
    List<Place> places =
        IntStream.range(0, data + parity)
            .mapToObj(i -> new Place(i, logs.weight(i, nodes)))
            .toList();
    return new ShardCode("Cauchy", STORAGE_FIELD, places, data);
  }

  /**
   * Returns the code in which shard i holds the values at {@code nodes[i]} of polynomials with a
   * degree below {@code data}. With the secret at the first node and random bytes in the other data
   * shards, this is Shamir's scheme.
   *
   * @throws IllegalArgumentException unless the field is GF(2^8), the nodes are distinct elements
   *     of it, and {@code data} is from 1 to their number
   */
  public static ShardCode of(BinaryField field, long[] nodes, int data) {
    if (field.bits() != Byte.SIZE) {
      throw new IllegalArgumentException("shards need the field GF(2^8), but got " + field);
    }
    if (data < 1 || data > nodes.length) {
      throw new IllegalArgumentException(
          "expected from 1 to " + nodes.length + " data shards, one to a node, but got " + data);
    }
    Place[] places = new Place[nodes.length];
    int[] firstAt = new int[MAX_SHARDS];
    Arrays.fill(firstAt, -1);
    for (int i = 0; i < places.length; i++) {
      long node = nodes[i];
      if (node < 0 || node >= MAX_SHARDS) {
        throw new IllegalArgumentException(
            "expected a node from 0 to 255 in nodes[" + i + "], but got " + node);
      }
      if (firstAt[(int) node] >= 0) {
        throw new IllegalArgumentException(
            "repeated node: nodes[" + firstAt[(int) node] + "] and nodes[" + i + "] are " + node);
      }
      firstAt[(int) node] = i;
      places[i] = new Place((int) node, 1);
    }
    return new ShardCode("Lagrange", field, List.of(places), data);
  }

  private static void requireShape(int data, int parity) {
    if (data < 1 || parity < 0 || parity > MAX_SHARDS - data) {
      throw new IllegalArgumentException(
          "expected at least 1 data shard, 0 or more parity shards and at most 256 in all, but got "
              + data
              + " data and "
              + parity
              + " parity");
    }
  }

  /** Returns the number of data shards, which is also the number that a repair needs. */
  public int dataShards() {
    return data;
  }

  /** Returns the number of parity shards, which is also the number that may be lost. */
  public int parityShards() {
    return places.size() - data;
  }

  /** Fills the parity shards from the data shards. */
  public void encode(byte[][] shards, int offset, int length) {
    encode(Stripe.of(places.size(), shards, offset, length));
  }

  /** As {@link #encode(byte[][], int, int)}. */
  public void encode(ByteBuffer[] shards) {
    encode(Stripe.of(places.size(), shards));
  }

  private void encode(Stripe stripe) {
    ByteBuffer[] inputs = stripe.inputs(range(0, data));
    ByteBuffer[] outputs = stripe.outputs(range(data, places.size()));
    encoder.apply(inputs, outputs, stripe.length(), Execution.SEQUENTIAL);
  }

  /** Returns whether the parity shards are those of the data shards. */
  public boolean verify(byte[][] shards, int offset, int length) {
    return verify(Stripe.of(places.size(), shards, offset, length));
  }

  /** As {@link #verify(byte[][], int, int)}. */
  public boolean verify(ByteBuffer[] shards) {
    return verify(Stripe.of(places.size(), shards));
  }

  private boolean verify(Stripe stripe) {
    ByteBuffer[] inputs = stripe.inputs(range(0, data));
    ByteBuffer[] parity = stripe.inputs(range(data, places.size()));
    return encoder.disagreements(inputs, parity, stripe.length()).isEmpty();
  }

  /**
   * Fills the absent shards in one pass, from the first {@link #dataShards()} present ones, which
   * it trusts. An absent shard that is null is not wanted.
   *
   * @throws IllegalArgumentException if fewer are present
   */
  public void repair(byte[] @Nullable [] shards, boolean[] present, int offset, int length) {
    repair(Stripe.of(places.size(), shards, offset, length), present);
  }

  /** As {@link #repair(byte[][], boolean[], int, int)}. */
  public void repair(@Nullable ByteBuffer[] shards, boolean[] present) {
    repair(Stripe.of(places.size(), shards), present);
  }

  private void repair(Stripe stripe, boolean[] present) {
    int[] given = given(present);
    int[] wanted = stripe.wanted(present);
    fill(given, stripe.inputs(given), wanted, stripe.outputs(wanted), stripe.length());
  }

  /**
   * Mends the wrong shards among the present ones, and then does what {@code repair} does. Of m
   * present shards, (m - dataShards()) / 2 may be wrong at each byte position. Where more are, the
   * bytes may lie as near to another codeword, and are then changed to that one.
   *
   * <p>Every shard counts as an output. With nothing wrong, this costs one {@code verify} more than
   * {@code repair}.
   *
   * @return the indices of the shards that were wrong, ascending
   * @throws IllegalArgumentException if too few are present, or no codeword is near enough
   */
  public int[] correct(byte[] @Nullable [] shards, boolean[] present, int offset, int length) {
    return correct(Stripe.of(places.size(), shards, offset, length), present);
  }

  /** As {@link #correct(byte[][], boolean[], int, int)}. */
  public int[] correct(@Nullable ByteBuffer[] shards, boolean[] present) {
    return correct(Stripe.of(places.size(), shards), present);
  }

  private int[] correct(Stripe stripe, boolean[] present) {
    int[] given = given(present);
    int[] wanted = stripe.wanted(present);
    ByteBuffer[] inputs = stripe.outputs(given);
    ByteBuffer[] outputs = stripe.outputs(wanted);
    int[] wrong = new Mender(field, placesAt(given), inputs, data).mend(stripe.length());
    fill(given, inputs, wanted, outputs, stripe.length());
    Arrays.setAll(wrong, i -> given[wrong[i]]);
    return wrong;
  }

  private void fill(
      int[] given, ByteBuffer[] inputs, int[] wanted, ByteBuffer[] outputs, int length) {
    if (wanted.length > 0) {
      Predictions.of(field.polynomial(), placesAt(Arrays.copyOf(given, data)), placesAt(wanted))
          .apply(Arrays.copyOf(inputs, data), outputs, length, Execution.SEQUENTIAL);
    }
  }

  private int[] given(boolean[] present) {
    Refusals.requireLength("present", places.size(), present.length);
    int[] given = new int[present.length];
    int count = 0;
    for (int i = 0; i < present.length; i++) {
      if (present[i]) {
        given[count++] = i;
      }
    }
    if (count < data) {
      throw new IllegalArgumentException(
          "too few shards: expected at least " + data + " present, but got " + count);
    }
    return Arrays.copyOf(given, count);
  }

  private List<Place> placesAt(int[] indices) {
    Place[] chosen = new Place[indices.length];
    Arrays.setAll(chosen, i -> places.get(indices[i]));
    return List.of(chosen);
  }

  private static int[] range(int from, int to) {
    int[] indices = new int[to - from];
    Arrays.setAll(indices, i -> from + i);
    return indices;
  }

  @Override
  public String toString() {
    return name + " code " + data + "+" + parityShards() + " over " + field;
  }
}
