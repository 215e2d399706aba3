package dev.interp.internal.shard;

import org.jspecify.annotations.Nullable;

/**
 * The logarithms and powers of GF(2^k), for k up to 16. A look-up shows in the processor's cache,
 * so nothing that uses them on a secret is constant-time. No caller changes the tables.
 */
public final class LogTables {
  private static final @Nullable LogTables[] BYTE_FIELDS = new LogTables[256];

  /** The number of nonzero elements, modulo which logarithms add. */
  public final int order;

  /** Zero has the logarithm 2 * order, so that a product with it needs no branch. */
  public final int[] log;

  /** Twice round the group, and then zeros up to twice the logarithm of zero. */
  public final char[] exp;

  /** Takes an irreducible polynomial. Bit i of an element is its coefficient of x^i. */
  public LogTables(int bits, int polynomial) {
    this(bits, polynomial, null);
  }

  /** Bit i of an element selects {@code basis[i]}, which is written in the powers of x. */
  LogTables(int bits, int polynomial, int @Nullable [] basis) {
    order = (1 << bits) - 1;
    log = new int[order + 1];
    exp = new char[4 * order + 1];
    int generator = Math.min(2, order);
    while (!tabulate(generator, bits, polynomial)) {
      generator++;
    }
    if (basis != null) {
      rewriteIn(basis);
    }
    System.arraycopy(exp, 0, exp, order, order);
    log[0] = 2 * order;
  }

  /** Returns GF(2^8) modulo an irreducible polynomial. Threads that race build equal tables. */
  static LogTables ofBytes(int polynomial) {
    LogTables field = BYTE_FIELDS[polynomial & 0xFF];
    if (field == null) {
      field = new LogTables(Byte.SIZE, polynomial);
      BYTE_FIELDS[polynomial & 0xFF] = field;
    }
    return field;
  }

  /** Writes the powers of a candidate, and returns whether they are all the nonzero elements. */
  private boolean tabulate(int generator, int bits, int polynomial) {
    int top = Integer.highestOneBit(generator);
    int power = 1;
    int count = 0;
    do {
      exp[count] = (char) power;
      log[power] = count++;
      int product = power;
      for (int bit = top >> 1; bit != 0; bit >>= 1) {
        product = (product << 1) ^ (-(product >> (bits - 1)) & polynomial);
        product ^= (generator & bit) == 0 ? 0 : power;
      }
      power = product;
    } while (power != 1);
    return count == order;
  }

  private void rewriteIn(int[] basis) {
    int[] logOfSum = log.clone();
    char[] sums = new char[log.length];
    for (int bit = 0; bit < basis.length; bit++) {
      for (int element = 1 << bit; element < 2 << bit; element++) {
        sums[element] = (char) (sums[element ^ (1 << bit)] ^ basis[bit]);
        log[element] = logOfSum[sums[element]];
        exp[log[element]] = (char) element;
      }
    }
  }

  /** Returns {@code a * b}. */
  public int multiply(int a, int b) {
    return exp[log[a] + log[b]];
  }

  /** Returns the inverse of an element that is not zero. */
  public int inverse(int a) {
    return exp[order - log[a]];
  }

  /** Returns the logarithm of the product of x - node over the nodes other than x. */
  int logGapProduct(int x, int[] nodes) {
    long sum = 0;
    for (int node : nodes) {
      sum += log[x ^ node];
    }
    // The logarithm of a gap of zero is a multiple of the order.
    return (int) (sum % order);
  }

  /**
   * Returns, for each x below {@code size}, the logarithm of the product of x - node over the nodes
   * other than x. The size is a power of two above every node.
   *
   * <p>Subtraction is an exclusive or, so these sums of logarithms are a convolution that the
   * Walsh-Hadamard transform computes in O(size log size).
   */
  public int[] logGapProducts(int[] nodes, int size) {
    long[] counts = new long[size];
    long[] sums = new long[size];
    for (int node : nodes) {
      counts[node]++;
    }
    for (int x = 1; x < size; x++) {
      sums[x] = log[x];
    }
    walshHadamard(counts);
    walshHadamard(sums);
    // These products may wrap around. The true result is below 2^16 2^16 2^31, and so is right.
    for (int x = 0; x < size; x++) {
      sums[x] *= counts[x];
    }
    walshHadamard(sums);
    int levels = Integer.numberOfTrailingZeros(size);
    int[] logs = new int[size];
    for (int x = 0; x < size; x++) {
      logs[x] = (int) ((sums[x] >> levels) % order);
    }
    return logs;
  }

  private static void walshHadamard(long[] a) {
    for (int half = 1; half < a.length; half *= 2) {
      for (int k = 0; k < a.length / 2; k++) {
        int i = k + (k & -half);
        long first = a[i];
        a[i] = first + a[i + half];
        a[i + half] = first - a[i + half];
      }
    }
  }
}
