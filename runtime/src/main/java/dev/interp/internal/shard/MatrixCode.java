package dev.interp.internal.shard;

/** A code over GF(2^8) whose maps are the matrices of Lagrange's formula. */
public final class MatrixCode extends LinearCode {
  /** Shard i holds f(node i) times the element with this logarithm. */
  private final int[] logScales;

  private MatrixCode(int polynomial, int[] nodes, int data) {
    super(LogTables.ofBytes(polynomial), nodes, data, 0);
    logScales = new int[nodes.length];
  }

  /**
   * Returns the code in which shard i holds f(nodes[i]). The output of a map may have the same node
   * as one of its inputs, or as another output.
   */
  public static LinearCode of(int polynomial, int[] nodes, int data) {
    return new MatrixCode(polynomial, nodes, data);
  }

  /** Returns the code in which parity shard i is the sum of each data shard j over i xor j. */
  public static LinearCode cauchy(int polynomial, int data, int parity) {
    // That sum is Lagrange's formula, once shard i is read as f(i) over the product of i xor j.
    MatrixCode code = new MatrixCode(polynomial, range(0, data + parity), data);
    int[] dataNodes = range(0, data);
    for (int i = 0; i < data + parity; i++) {
      code.logScales[i] = code.field.order - code.field.logGapProduct(i, dataNodes);
    }
    return code;
  }

  /**
   * Returns the map from the coefficients of f, lowest first, to its values at 1 to {@code points}.
   * It wipes its working memory.
   */
  public static ShardMap evaluation(int polynomial, int coefficients, int points) {
    LogTables field = LogTables.ofBytes(polynomial);
    byte[] powers = new byte[points * coefficients];
    for (int x = 1, at = 0; x <= points; x++) {
      for (int j = 0; j < coefficients; j++) {
        powers[at++] = (byte) field.exp[j * field.log[x] % field.order];
      }
    }
    return new ShardMatrix(polynomial, powers, coefficients, true);
  }

  @Override
  public ShardMap map(int[] from, int[] to) {
    int[] key = new int[2 + from.length + to.length];
    key[0] = field.polynomial;
    key[1] = from.length;
    for (int i = 0; i < from.length + to.length; i++) {
      int shard = i < from.length ? from[i] : to[i - from.length];
      key[2 + i] = nodes[shard] << Byte.SIZE | logScales[shard];
    }
    ErasurePattern pattern = new ErasurePattern(key);
    ShardMap map = pattern.recall();
    return map != null ? map : pattern.remember(lagrange(from, to), size());
  }

  private ShardMap lagrange(int[] from, int[] to) {
    int[] xs = nodesOf(from);
    int[] weights = logWeights(from);
    byte[] entries = new byte[to.length * xs.length];
    for (int i = 0; i < to.length; i++) {
      int x = nodes[to[i]];
      int numerator = field.logGapProduct(x, xs) + logScales[to[i]] + 2 * field.order;
      boolean atNode = false;
      for (int node : xs) {
        atNode |= node == x;
      }
      for (int j = 0; j < xs.length; j++) {
        if (!atNode || xs[j] == x) {
          int log = numerator + weights[j] - field.log[x ^ xs[j]];
          entries[i * xs.length + j] = (byte) field.exp[log % field.order];
        }
      }
    }
    return new ShardMatrix(field.polynomial, entries, xs.length, false);
  }

  @Override
  int[] logWeights(int[] shards) {
    int[] xs = nodesOf(shards);
    int[] logs = new int[xs.length];
    for (int i = 0; i < xs.length; i++) {
      int denominator = field.logGapProduct(xs[i], xs) + logScales[shards[i]];
      logs[i] = (2 * field.order - denominator) % field.order;
    }
    return logs;
  }

  @Override
  double mapNanos(int outputs, int bytes) {
    return 10.0 * data * outputs + ShardMatrix.unplannedNanos(outputs, data, bytes);
  }
}
