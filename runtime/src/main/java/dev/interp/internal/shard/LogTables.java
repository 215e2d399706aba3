package dev.interp.internal.shard;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The logarithms and powers of GF(2^k), for k up to 16. A look-up shows in the processor's cache,
 * so nothing that uses them on a secret is constant-time. No caller changes the tables.
 */
public final class LogTables {
  /** In a Cantor basis, all but the shortest butterflies have twiddles below this. */
  static final int SMALL = 256;

  private static final int[] POWERS_OF_X = {
    1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16_384, 32_768
  };

  private static final @Nullable LogTables[] BYTE_FIELDS = new LogTables[256];

  /** The modulus, with its leading bit. */
  final int polynomial;

  /** The number of nonzero elements, modulo which logarithms add. */
  public final int order;

  /** Zero has the logarithm 2 * order, so that a product with it needs no branch. */
  public final int[] log;

  /** Twice round the group, and then zeros up to twice the logarithm of zero. */
  public final char[] exp;

  /** Threads that race build equal tables, which the final field of the holder publishes. */
  private final @Nullable Multiples[] multiples = new Multiples[SMALL];

  /** Takes an irreducible polynomial. Bit i of an element is its coefficient of x^i. */
  public LogTables(int bits, int polynomial) {
    this(polynomial, Arrays.copyOf(POWERS_OF_X, bits));
  }

  /** Bit i of an element selects {@code basis[i]}, written in the powers of x. The first is 1. */
  LogTables(int polynomial, int[] basis) {
    this.polynomial = polynomial;
    order = (1 << basis.length) - 1;
    log = new int[order + 1];
    exp = new char[4 * order + 1];
    int generator = Math.min(2, order);
    while (!tabulate(linearMap(imagesUnder(generator, polynomial, basis)))) {
      generator++;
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

  /** Returns each element of the basis times a factor in the powers of x, written in the basis. */
  private static int[] imagesUnder(int factor, int polynomial, int[] basis) {
    int bits = basis.length;
    // Gaussian elimination: a row holds an element, and above it the basis elements that it sums.
    int[] pivots = new int[bits];
    int[] images = new int[bits];
    for (int i = 0; i < bits; i++) {
      int row = eliminate(1 << (Short.SIZE + i) | basis[i], pivots);
      pivots[Integer.numberOfTrailingZeros(row)] = row;
    }
    for (int i = 0; i < bits; i++) {
      int product = 0;
      for (int bit = Integer.highestOneBit(factor); bit != 0; bit >>= 1) {
        product = (product << 1) ^ (-(product >> (bits - 1)) & polynomial);
        product ^= (factor & bit) == 0 ? 0 : basis[i];
      }
      images[i] = eliminate(product, pivots) >>> Short.SIZE;
    }
    return images;
  }

  private static int eliminate(int row, int[] pivots) {
    int rest = row;
    for (int bit = 0; bit < pivots.length; bit++) {
      rest ^= (rest >> bit & 1) * pivots[bit];
    }
    return rest;
  }

  /** Takes the image of each bit, and returns that of each low byte and then of each high byte. */
  private static char[] linearMap(int[] images) {
    char[] table = new char[512];
    for (int bit = 0; bit < images.length; bit++) {
      int first = bit / Byte.SIZE * 256;
      int span = 1 << (bit % Byte.SIZE);
      for (int i = first; i < first + span; i++) {
        table[span + i] = (char) (table[i] ^ images[bit]);
      }
    }
    return table;
  }

  /** Writes the powers of a candidate, and returns whether they are all the nonzero elements. */
  private boolean tabulate(char[] step) {
    char[] powers = exp;
    int[] logs = log;
    int power = 1;
    int count = 0;
    do {
      powers[count] = (char) power;
      logs[power] = count++;
      power = step[power & 0xFF] ^ step[256 + (power >> Byte.SIZE)];
    } while (power != 1);
    return count == order;
  }

  /**
   * Returns the products of an element below {@link #SMALL} with each low byte and then with each
   * high byte. Unlike the logarithms, they fit in the first-level cache.
   */
  char[] multiplesOf(int factor) {
    Multiples known = multiples[factor];
    if (known == null) {
      int[] images = new int[Integer.bitCount(order)];
      for (int bit = 0; bit < images.length; bit++) {
        images[bit] = multiply(factor, 1 << bit);
      }
      known = new Multiples(linearMap(images));
      multiples[factor] = known;
    }
    return known.table;
  }

  private static final class Multiples {
    final char[] table;

    Multiples(char[] table) {
      this.table = table;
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
