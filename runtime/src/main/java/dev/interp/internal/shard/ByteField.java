package dev.interp.internal.shard;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * GF(2^8) by logarithms. A lookup shows in the cache, so this is for nodes and matrices, which are
 * public, and never for a shard's content. Immutable.
 */
public final class ByteField {
  /** The number of nonzero elements, modulo which logarithms add. */
  private static final int ORDER = 255;

  private static final AtomicReferenceArray<ByteField> KNOWN = new AtomicReferenceArray<>(256);

  private final int polynomial;
  private final int[] logs = new int[ORDER + 1];
  private final int[] powers = new int[ORDER];

  private ByteField(int polynomial) {
    this.polynomial = polynomial;
    int generator = 2;
    while (!tabulate(generator)) {
      generator++;
    }
  }

  /** Returns the field modulo an irreducible polynomial of degree 8. */
  public static ByteField of(long polynomial) {
    ByteField field = KNOWN.get((int) polynomial & 0xFF);
    if (field == null) {
      field = new ByteField((int) polynomial);
      KNOWN.set((int) polynomial & 0xFF, field);
    }
    return field;
  }

  /** Fills the tables with the powers of g, and returns whether those are all the elements. */
  private boolean tabulate(int g) {
    int power = 1;
    for (int log = 0; log < ORDER; log++) {
      if (power == 1 && log > 0) {
        return false;
      }
      powers[log] = power;
      logs[power] = log;
      int product = 0;
      for (int bit = 7; bit >= 0; bit--) {
        product = (product << 1) ^ (product >> 7) * polynomial ^ (g >> bit & 1) * power;
      }
      power = product;
    }
    return true;
  }

  /** Returns the logarithm of a nonzero element, and 0 for zero. */
  int log(int element) {
    return logs[element];
  }

  /** Returns the element with this logarithm, which may be any integer. */
  int exp(int log) {
    return powers[Math.floorMod(log, ORDER)];
  }

  /** Returns the logarithm of the product of x - node over the nodes other than x. */
  int logOfDifferences(int x, int[] nodes) {
    int sum = 0;
    for (int node : nodes) {
      sum += log(x ^ node);
    }
    return sum;
  }

  /** Returns the inverse of the product of x - node over the nodes other than x. */
  public int weight(int x, int[] nodes) {
    return exp(-logOfDifferences(x, nodes));
  }
}
