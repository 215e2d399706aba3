package dev.interp.internal.shard;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The codes of Leopard-RS and of the JAM protocol, whose maps are additive transforms.
 *
 * <p>A symbol stands for the sum of the elements of a Cantor basis that its bits select, and node j
 * is the symbol j. The data is padded with shards of zeros, so that the transforms have lengths
 * that are powers of two. With up(x) the least such power that is x or more:
 *
 * <pre>
 * code     coset m     data shard i  zeros, up to node  parity shard i
 * Leopard  up(parity)  node m + i    up(m + data)       node i
 * JAM      up(data)    node i        m                  node m + i
 * </pre>
 */
public final class WideCode extends LinearCode {
  /** The number of elements of GF(2^16), and so of nodes. */
  public static final int MAX_NODES = 1 << 16;

  private static final int[] BYTE_BASIS = {1, 214, 152, 146, 86, 200, 88, 230};
  private static final int[] PAIR_BASIS = {
    0x0001, 0xACCA, 0x3C0E, 0x163E, 0xC582, 0xED2E, 0x914C, 0x4012,
    0x6C98, 0x10D8, 0x6A72, 0xB900, 0xFDB8, 0xFB34, 0xFF38, 0x991E
  };

  /** Leopard keeps 32 low bytes and then their 32 high ones. */
  static final int LEOPARD_GAP = 32;

  private static volatile @Nullable LogTables bytes;
  private static volatile @Nullable LogTables pairs;

  /** Whether the parity lies in the first coset, as Leopard's does. Otherwise the data does. */
  final boolean parityFirst;

  /** The length of the transforms that encode. */
  final int coset;

  /** The nodes of the shards of zeros. */
  final int[] zeros;

  final SubspaceTransform transform;

  /** The {@link SubspaceTransform#tally} of the data's nodes. */
  final int[] dataTally;

  private WideCode(LogTables field, int gap, int[] nodes, int data, int coset, int zerosEnd) {
    super(field, nodes, data, gap);
    this.coset = coset;
    parityFirst = nodes[0] != 0;
    zeros = range(nodes[0] + data, zerosEnd);
    transform = new SubspaceTransform(field, Math.max(zerosEnd, up(nodes[nodes.length - 1] + 1)));
    dataTally = transform.tally(Arrays.copyOf(nodes, data));
  }

  /** Returns Leopard's code, for a shape with up(parity) + data within {@link #MAX_NODES}. */
  public static LinearCode leopard(int data, int parity) {
    int coset = up(parity);
    int size = up(coset + data);
    int[] nodes = join(range(coset, coset + data), range(0, parity));
    return size <= 1 << Byte.SIZE
        ? new WideCode(byteField(), 0, nodes, data, coset, size)
        : new WideCode(pairField(), LEOPARD_GAP, nodes, data, coset, size);
  }

  /** Returns JAM's code, for a shape with up(data) + parity within {@link #MAX_NODES}. */
  public static LinearCode jam(int data, int parity) {
    int coset = up(data);
    int[] nodes = join(range(0, data), range(coset, coset + parity));
    return new WideCode(pairField(), 1, nodes, data, coset, coset);
  }

  /** Returns the least power of two that is x or more, for x up to 2^30. */
  public static int up(int x) {
    return x <= 1 ? 1 : Integer.highestOneBit(x - 1) << 1;
  }

  private static LogTables byteField() {
    LogTables field = bytes;
    if (field == null) {
      field = new LogTables(0x11D, BYTE_BASIS);
      bytes = field;
    }
    return field;
  }

  private static LogTables pairField() {
    LogTables field = pairs;
    if (field == null) {
      field = new LogTables(0x1002D, PAIR_BASIS);
      pairs = field;
    }
    return field;
  }

  static int[] join(int[] first, int[] second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  @Override
  public int unit() {
    return parityFirst ? 2 * LEOPARD_GAP : 2;
  }

  @Override
  public ShardMap map(int[] from, int[] to) {
    // A matrix's key starts with its polynomial, which is positive.
    int[] key = join(new int[] {parityFirst ? -1 : -2, data, size()}, join(from, to));
    ErasurePattern pattern = new ErasurePattern(key);
    ShardMap map = pattern.recall();
    return map != null ? map : pattern.remember(new TransformMap(this, from, to), size());
  }

  @Override
  int[] logWeights(int[] shards) {
    int[] xs = nodesOf(shards);
    int[] products = field.logGapProducts(join(xs, zeros), transform.size);
    int[] logs = new int[xs.length];
    for (int i = 0; i < xs.length; i++) {
      logs[i] = (field.order - products[xs[i]]) % field.order;
    }
    return logs;
  }

  @Override
  double mapNanos(int outputs, int bytes) {
    int levels = Integer.numberOfTrailingZeros(transform.size);
    return 1000 + transform.size * levels * (50 + bytes / 12.0);
  }
}
