package dev.interp.internal.kernel.logtable;

/**
 * The tables of logarithms and powers of GF(2^k), for k up to 16. The logarithm of zero is so large
 * that any sum with it indexes the zeros at the end of the powers, which spares a branch.
 */
public final class Logarithms {
  /** The number of nonzero elements. */
  final int order;

  final int[] log;

  /** Twice round the group, and then zeros up to twice the logarithm of zero. */
  final char[] exp;

  final int bits;
  final int polynomial;

  /** Takes an irreducible polynomial of degree k. */
  public Logarithms(int polynomial) {
    this.polynomial = polynomial;
    bits = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(polynomial);
    order = (1 << bits) - 1;
    log = new int[order + 1];
    exp = new char[4 * order + 1];
    int generator = Math.min(2, order);
    while (!fill(generator)) {
      generator++;
    }
    System.arraycopy(exp, 0, exp, order, order);
    log[0] = 2 * order;
  }

  /** Writes the powers of a candidate, and returns whether they are all the nonzero elements. */
  private boolean fill(int generator) {
    int power = 1;
    int count = 0;
    do {
      exp[count] = (char) power;
      log[power] = count++;
      int product = 0;
      for (int bit = Integer.highestOneBit(generator); bit != 0; bit >>= 1) {
        product = (product << 1) ^ (-(product >> (bits - 1)) & polynomial);
        product ^= (generator & bit) == 0 ? 0 : power;
      }
      power = product;
    } while (power != 1);
    return count == order;
  }

  /** Returns {@code a * b}. */
  public int multiply(long a, long b) {
    return exp[log[(int) a] + log[(int) b]];
  }

  /** Returns the inverse of an element that is not zero. */
  public int inverse(long a) {
    return exp[order - log[(int) a]];
  }

  /** Returns a sum of logarithms, from 0 up to 2^47, modulo the order. */
  int reduce(long sum) {
    return sum == (int) sum ? (int) sum % order : (int) (sum % order);
  }

  /** Returns the logarithm of each element. */
  int[] of(long[] elements) {
    int[] logs = new int[elements.length];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = log[(int) elements[i]];
    }
    return logs;
  }
}
