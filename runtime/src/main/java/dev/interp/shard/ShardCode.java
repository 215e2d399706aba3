package dev.interp.shard;

import dev.interp.InconsistentValuesException;
import dev.interp.field.BinaryField;
import dev.interp.internal.shard.Blocks;
import dev.interp.internal.shard.LinearCode;
import dev.interp.internal.shard.MatrixCode;
import dev.interp.internal.shard.Mender;
import dev.interp.internal.shard.ShardMap;
import dev.interp.internal.shard.WideCode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A systematic Reed-Solomon code on whole shards. The data shards come first, then the parity, and
 * any {@link #dataShards()} of them determine the rest. Immutable and thread-safe.
 *
 * <p>The matrix codes, {@link #vandermonde}, {@link #cauchy} and {@link #of}, have up to 256
 * shards, and take O(data shards) for each byte computed. The wide codes, {@link #leopard} and
 * {@link #jam}, have up to 65,536, and take O(n log n) for each position of n shards. They may
 * index tables by the shards' bytes, so they are not for secrets.
 *
 * <p>Each operation takes arrays with an offset and a length, or heap or direct buffers, each from
 * its position to its limit. Bytes outside that range are never touched, and positions and limits
 * stay as they are. A <em>bad call</em> is refused with an {@link IllegalArgumentException} before
 * a byte is written: a wrong number of shards, a null where a shard is needed, a range outside an
 * array, buffers of unequal length, a length that the code does not allow, and an output that is
 * read-only or overlaps another shard. A direct or a read-only buffer hides its memory, so an
 * overlap with another view of it goes unnoticed, and gives wrong bytes.
 */
@SuppressWarnings("exports") // The nullness annotations are for tools; callers need not read them.
public final class ShardCode {
  private static final int MAX_SHARDS = 256;
  private static final int STORAGE_POLYNOMIAL = 0x11D;

  private final String name;
  private final LinearCode code;
  private final int[] dataIndices;
  private final int[] parityIndices;
  private final ShardMap encoder;

  private ShardCode(String name, LinearCode code) {
    this.name = name;
    this.code = code;
    dataIndices = LinearCode.range(0, code.data);
    parityIndices = LinearCode.range(code.data, code.size());
    encoder = code.map(dataIndices, parityIndices);
  }

  /**
   * Returns the code of Backblaze's JavaReedSolomon: shard i is the value at i, modulo 0x11D.
   *
   * @param data the number of data shards, 1 or more
   * @param parity the number of parity shards, 0 or more
   * @return a code for shards of any length
   * @throws IllegalArgumentException for fewer shards than that, or more than 256 in all
   */
  public static ShardCode vandermonde(int data, int parity) {
    requireMatrixShape(data, parity);
    int[] nodes = LinearCode.range(0, data + parity);
    return new ShardCode("Vandermonde", MatrixCode.of(STORAGE_POLYNOMIAL, nodes, data));
  }

  /**
   * Returns the code of Hadoop's {@code rs} codec and of ISA-L's {@code gf_gen_cauchy1_matrix}:
   * parity shard i is the sum of each data shard j divided by i xor j, modulo 0x11D.
   *
   * @param data the number of data shards, 1 or more
   * @param parity the number of parity shards, 0 or more
   * @return a code for shards of any length
   * @throws IllegalArgumentException for fewer shards than that, or more than 256 in all
   */
  public static ShardCode cauchy(int data, int parity) {
    requireMatrixShape(data, parity);
    return new ShardCode("Cauchy", MatrixCode.cauchy(STORAGE_POLYNOMIAL, data, parity));
  }

  /**
   * Returns the code in which shard i holds the values at {@code nodes[i]} of polynomials with a
   * degree below {@code data}. To share a secret, use {@link Shamir}.
   *
   * @param field GF(2^8), with any polynomial
   * @param nodes distinct elements of the field, one for each shard
   * @param data the number of data shards, from 1 to the number of nodes
   * @return a code for shards of any length
   * @throws IllegalArgumentException if an argument is not as described
   */
  public static ShardCode of(BinaryField field, long[] nodes, int data) {
    if (field.bits() != Byte.SIZE) {
      throw new IllegalArgumentException("shards need the field GF(2^8), but got " + field);
    }
    if (data < 1 || data > nodes.length) {
      throw new IllegalArgumentException(
          "expected from 1 to " + nodes.length + " data shards, one to a node, but got " + data);
    }
    int[] checked = new int[nodes.length];
    int[] firstAt = new int[MAX_SHARDS];
    Arrays.fill(firstAt, -1);
    for (int i = 0; i < checked.length; i++) {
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
      checked[i] = (int) node;
    }
    return new ShardCode("Lagrange", MatrixCode.of((int) field.polynomial(), checked, data));
  }

  /**
   * Returns the code of Leopard-RS. With the parity rounded up to a power of two, it works on
   * single bytes for up to 256 shards, and on pairs of bytes for more.
   *
   * @param data the number of data shards, 1 or more
   * @param parity the number of parity shards, from 0 to {@code data}
   * @return a code for lengths that are multiples of 64
   * @throws IllegalArgumentException if a count is outside its range, or the data and the parity,
   *     rounded up to a power of two, are more than 65,536 shards
   */
  public static ShardCode leopard(int data, int parity) {
    if (data < 1 || parity < 0 || parity > data || !fitsNodes(parity, data)) {
      throw badShape(
          "from 0 to as many parity shards, and at most 65536 in all with the parity rounded up"
              + " to a power of two",
          data,
          parity);
    }
    return new ShardCode("Leopard", WideCode.leopard(data, parity));
  }

  /**
   * Returns the code of the JAM protocol, which uses 342 data and 681 parity shards. It works on
   * pairs of bytes, the low one first.
   *
   * @param data the number of data shards, 1 or more
   * @param parity the number of parity shards, 0 or more
   * @return a code for even lengths
   * @throws IllegalArgumentException for fewer shards than that, or if the parity and the data,
   *     rounded up to a power of two, are more than 65,536 shards
   */
  public static ShardCode jam(int data, int parity) {
    if (data < 1 || parity < 0 || !fitsNodes(data, parity)) {
      throw badShape(
          "0 or more parity shards, and at most 65536 in all with the data rounded up to a power"
              + " of two",
          data,
          parity);
    }
    return new ShardCode("JAM", WideCode.jam(data, parity));
  }

  private static boolean fitsNodes(int rounded, int other) {
    return rounded <= WideCode.MAX_NODES && other <= WideCode.MAX_NODES - WideCode.up(rounded);
  }

  private static void requireMatrixShape(int data, int parity) {
    if (data < 1 || parity < 0 || parity > MAX_SHARDS - data) {
      throw badShape("0 or more parity shards and at most 256 in all", data, parity);
    }
  }

  private static IllegalArgumentException badShape(String rule, int data, int parity) {
    return new IllegalArgumentException(
        ("expected at least 1 data shard, " + rule)
            + (", but got " + data + " data and " + parity + " parity"));
  }

  /**
   * Returns the number of data shards.
   *
   * @return also the number of shards that a repair needs
   */
  public int dataShards() {
    return code.data;
  }

  /**
   * Returns the number of parity shards.
   *
   * @return also the number of shards that may be lost
   */
  public int parityShards() {
    return parityIndices.length;
  }

  /**
   * Fills the parity shards from the data shards.
   *
   * @param shards the data shards, and then the parity shards
   * @param offset where the range starts in every array
   * @param length the number of bytes in the range
   * @throws IllegalArgumentException for a {@linkplain ShardCode bad call}
   */
  public void encode(byte[][] shards, int offset, int length) {
    encode(Stripe.of(code, shards, offset, length));
  }

  /**
   * Fills the parity shards from the data shards.
   *
   * @param shards the data shards, and then the parity shards, each from its position to its limit
   * @throws IllegalArgumentException for a {@linkplain ShardCode bad call}
   */
  public void encode(ByteBuffer[] shards) {
    encode(Stripe.of(code, shards));
  }

  private void encode(Stripe stripe) {
    encoder.apply(stripe.inputs(dataIndices), stripe.outputs(parityIndices));
  }

  /**
   * Checks the parity shards against the data shards, at about the cost of encoding.
   *
   * @param shards the data shards, and then the parity shards
   * @param offset where the range starts in every array
   * @param length the number of bytes in the range
   * @return whether all shards agree
   * @throws IllegalArgumentException for a {@linkplain ShardCode bad call}
   */
  public boolean verify(byte[][] shards, int offset, int length) {
    return verify(Stripe.of(code, shards, offset, length));
  }

  /**
   * Checks the parity shards against the data shards, at about the cost of encoding.
   *
   * @param shards the data shards, and then the parity shards, each from its position to its limit
   * @return whether all shards agree
   * @throws IllegalArgumentException for a {@linkplain ShardCode bad call}
   */
  public boolean verify(ByteBuffer[] shards) {
    return verify(Stripe.of(code, shards));
  }

  private boolean verify(Stripe stripe) {
    Blocks inputs = stripe.inputs(dataIndices);
    Blocks parity = stripe.inputs(parityIndices);
    return encoder.disagreements(inputs, parity).isEmpty();
  }

  /**
   * Fills the absent shards in one pass, from the first {@link #dataShards()} present ones, which
   * it trusts. A pattern of absent shards is prepared once, and recent ones are remembered.
   *
   * @param shards all shards; an absent one that is null is not wanted
   * @param present for each shard, whether it holds its bytes
   * @param offset where the range starts in every array
   * @param length the number of bytes in the range
   * @throws IllegalArgumentException if too few are present, or for a {@linkplain ShardCode bad
   *     call}
   */
  public void repair(byte[] @Nullable [] shards, boolean[] present, int offset, int length) {
    repair(Stripe.of(code, shards, offset, length), present);
  }

  /**
   * Fills the absent shards in one pass, from the first {@link #dataShards()} present ones, which
   * it trusts. A pattern of absent shards is prepared once, and recent ones are remembered.
   *
   * @param shards all shards, each from its position to its limit; an absent one that is null is
   *     not wanted
   * @param present for each shard, whether it holds its bytes
   * @throws IllegalArgumentException if too few are present, or for a {@linkplain ShardCode bad
   *     call}
   */
  public void repair(@Nullable ByteBuffer[] shards, boolean[] present) {
    repair(Stripe.of(code, shards), present);
  }

  private void repair(Stripe stripe, boolean[] present) {
    int[] given = stripe.given(present, code.data);
    int[] wanted = stripe.wanted(present);
    fill(given, stripe.inputs(given), wanted, stripe.outputs(wanted));
  }

  /**
   * Mends the wrong shards among the present ones, and then fills the absent ones. Of m present
   * shards, (m - dataShards()) / 2 may be wrong at each position. Where more are, the bytes may lie
   * as near to another codeword, and are then changed to that one.
   *
   * <p>With nothing wrong, this costs one {@code verify} more than {@code repair}. A shard that is
   * wrong throughout is located once and rebuilt in bulk. A position that has wrong shards of its
   * own takes O(m * (m - dataShards())).
   *
   * @param shards all shards, which all count as outputs; an absent one that is null is not wanted
   * @param present for each shard, whether it holds bytes, right or wrong
   * @param offset where the range starts in every array
   * @param length the number of bytes in the range
   * @return the indices of the shards that were wrong, ascending
   * @throws InconsistentValuesException if no codeword is near enough; then no byte is changed
   * @throws IllegalArgumentException if too few are present, or for a {@linkplain ShardCode bad
   *     call}
   */
  public int[] correct(byte[] @Nullable [] shards, boolean[] present, int offset, int length) {
    return correct(Stripe.of(code, shards, offset, length), present);
  }

  /**
   * Mends the wrong shards among the present ones, and then fills the absent ones, within the
   * bounds of {@link #correct(byte[][], boolean[], int, int)}.
   *
   * @param shards all shards, each from its position to its limit, which all count as outputs; an
   *     absent one that is null is not wanted
   * @param present for each shard, whether it holds bytes, right or wrong
   * @return the indices of the shards that were wrong, ascending
   * @throws InconsistentValuesException if no codeword is near enough; then no byte is changed
   * @throws IllegalArgumentException if too few are present, or for a {@linkplain ShardCode bad
   *     call}
   */
  public int[] correct(@Nullable ByteBuffer[] shards, boolean[] present) {
    return correct(Stripe.of(code, shards), present);
  }

  private int[] correct(Stripe stripe, boolean[] present) {
    int[] given = stripe.given(present, code.data);
    int[] wanted = stripe.wanted(present);
    Blocks inputs = stripe.outputs(given);
    Blocks outputs = stripe.outputs(wanted);
    int[] wrong = new Mender(code, given, inputs, "shards").mend();
    fill(given, inputs, wanted, outputs);
    return wrong;
  }

  private void fill(int[] given, Blocks inputs, int[] wanted, Blocks outputs) {
    if (wanted.length > 0) {
      code.map(Arrays.copyOf(given, code.data), wanted).apply(inputs.pick(dataIndices), outputs);
    }
  }

  /**
   * Returns the kind, the shape and the field, as in {@code Cauchy code 6+3 over GF(2^8, 0x11D)}.
   */
  @Override
  public String toString() {
    return name + " code " + code.data + "+" + parityShards() + " over " + code.fieldName();
  }
}
