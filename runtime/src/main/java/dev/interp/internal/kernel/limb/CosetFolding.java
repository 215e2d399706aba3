package dev.interp.internal.kernel.limb;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Interpolation at a point x from the values on a coset, the n = 2^k roots of X^n - c, by folding
 * as in FRI. The line through the values a at t and b at -t has the value b + (a - b)(x/2t + 1/2)
 * at x. Taken as values at the t^2, these give a polynomial of half the degree, with the same value
 * at x^2. That is two products a node.
 *
 * <p>The folds form a heap: vertex k has the children 2k and 2k + 1, at its t and -t, and leaf n +
 * i is node i in bit-reversed order. A value grows by under 2p a level, and x/2t + 1/2 is below 3p.
 */
final class CosetFolding extends PointFormula {
  private final boolean natural;

  /** In Montgomery form: 1/2, and then 1/2t for each vertex. */
  private final long[][] slopes;

  private CosetFolding(Montgomery numbers, boolean natural, long[][] slopes) {
    super(numbers, slopes.length);
    this.natural = natural;
    this.slopes = slopes;
  }

  /**
   * Returns the folding, or null unless the nodes are such a coset in natural or in bit-reversed
   * order.
   */
  static @Nullable PointFormula find(Montgomery numbers, BigInteger[] nodes) {
    int n = nodes.length;
    if (n < 2 || Integer.bitCount(n) != 1) {
      return null;
    }
    BigInteger p = numbers.modulus;
    boolean natural = !nodes[0].add(nodes[1]).equals(p);
    long[][] ts = new long[n][];
    long[] square = numbers.newNumber();
    for (int k = n - 1; k > 0; k--) {
      long[] t;
      if (2 * k >= n) {
        BigInteger node = nodes[position(natural, n, 2 * k - n)];
        if (!node.add(nodes[position(natural, n, 2 * k + 1 - n)]).equals(p)) {
          return null;
        }
        t = numbers.factor(node);
      } else {
        t = numbers.multiply(ts[2 * k], ts[2 * k], numbers.newNumber());
        long[] other = ts[2 * k + 1];
        numbers.multiplyAdd(other, numbers.zero, other, t, square);
        if (!Arrays.equals(numbers.constant(numbers.canonical(square)), numbers.zero)) {
          return null;
        }
      }
      ts[k] = numbers.constant(t);
    }
    return new CosetFolding(numbers, natural, slopes(numbers, ts, nodes[0]));
  }

  /** The square of a child's t is plus or minus its parent's, so one inversion serves all. */
  private static long[][] slopes(Montgomery numbers, long[][] ts, BigInteger first) {
    BigInteger p = numbers.modulus;
    long[][] slopes = new long[ts.length][];
    slopes[0] = numbers.factor(p.add(BigInteger.ONE).shiftRight(1));
    slopes[1] =
        numbers.factor(
            first.modPow(BigInteger.valueOf(ts.length / 2), p).shiftLeft(1).modInverse(p));
    long[] zero = numbers.zero;
    long[] slope = numbers.newNumber();
    for (int k = 2; k < ts.length; k++) {
      boolean left = k % 2 == 0;
      numbers.multiplyAdd(left ? ts[k] : zero, left ? zero : ts[k], slopes[k / 2], zero, slope);
      slopes[k] = numbers.constant(slope);
    }
    return slopes;
  }

  private static int position(boolean natural, int n, int leaf) {
    return natural ? Integer.reverse(leaf) >>> Integer.numberOfLeadingZeros(n - 1) : leaf;
  }

  @Override
  long[] apply(Values values, long[] x) {
    int n = slopes.length;
    int levels = Integer.numberOfTrailingZeros(n);
    long[][] powers = new long[levels][];
    powers[0] = x;
    for (int level = 1; level < levels; level++) {
      powers[level] = numbers.multiply(powers[level - 1], powers[level - 1], numbers.newNumber());
    }
    long[][] stack = new long[levels + 1][];
    for (int level = 0; level <= levels; level++) {
      stack[level] = numbers.newNumber();
    }
    long[] blend = numbers.newNumber();
    for (int leaf = 0, top = 0; leaf < n; leaf++, top++) {
      values.read(position(natural, n, leaf), stack[top]);
      for (int k = n + leaf, level = 0; k % 2 == 1 && k > 1; k /= 2, level++, top--) {
        numbers.multiplyAdd(powers[level], numbers.zero, slopes[k / 2], slopes[0], blend);
        numbers.multiplyAdd(stack[top - 1], stack[top], blend, stack[top], stack[top - 1]);
      }
    }
    return stack[0];
  }
}
