package dev.interp.internal.shard;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The matrices that take some shards of a code to others. Recent ones are remembered. */
public final class Predictions {
  /** A matrix takes about 1 kB at 10+4, and at most about 100 kB. */
  static final int REMEMBERED = 128;

  private static final Map<Pattern, ShardMatrix> RECENT = new ConcurrentHashMap<>();

  private Predictions() {}

  /** The place of a shard in its code: it holds {@code scale}, which is not 0, times f(node). */
  public record Place(int node, int scale) {}

  private record Pattern(long polynomial, List<Place> from, List<Place> to) {}

  /** Returns the matrix for f of a degree below the number of places given, at distinct nodes. */
  public static ShardMatrix of(long polynomial, List<Place> from, List<Place> to) {
    Pattern pattern = new Pattern(polynomial, List.copyOf(from), List.copyOf(to));
    ShardMatrix matrix = RECENT.get(pattern);
    if (matrix == null) {
      matrix =
          new ShardMatrix(polynomial, lagrange(ByteField.of(polynomial), from, to), from.size());
      // Starting afresh spares readers a lock, and costs a pattern in use one planning in 128.
      synchronized (RECENT) {
        if (RECENT.size() >= REMEMBERED) {
          RECENT.clear();
        }
        RECENT.put(pattern, matrix);
      }
    }
    return matrix;
  }

  static int remembered() {
    return RECENT.size();
  }

  private static long[] lagrange(ByteField field, List<Place> from, List<Place> to) {
    int[] nodes = new int[from.size()];
    for (int j = 0; j < nodes.length; j++) {
      nodes[j] = from.get(j).node();
    }
    int[] denominators = new int[nodes.length];
    for (int j = 0; j < nodes.length; j++) {
      denominators[j] = field.logOfDifferences(nodes[j], nodes) + field.log(from.get(j).scale());
    }
    long[] rows = new long[to.size() * nodes.length];
    for (int i = 0; i < to.size(); i++) {
      int x = to.get(i).node();
      int numerator = field.logOfDifferences(x, nodes) + field.log(to.get(i).scale());
      boolean atNode = false;
      for (int node : nodes) {
        atNode |= node == x;
      }
      for (int j = 0; j < nodes.length; j++) {
        if (!atNode || nodes[j] == x) {
          rows[i * nodes.length + j] =
              field.exp(numerator - denominators[j] - field.log(x ^ nodes[j]));
        }
      }
    }
    return rows;
  }
}
