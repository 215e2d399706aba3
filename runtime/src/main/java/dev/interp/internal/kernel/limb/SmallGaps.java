package dev.interp.internal.kernel.limb;

import dev.interp.internal.kernel.word.Unsigned;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The loops for points and nodes that are small integers of either sign, such as the ids of
 * signers. A group of gaps is multiplied in one word, and only that meets the limbs.
 */
final class SmallGaps implements GapLoops {
  /** Stands for an element that is no {@link #word}. */
  static final long LARGE = Long.MIN_VALUE;

  private final LimbModulus modulus;
  private final int n;
  private final long[] points;
  private final long[] nodes;
  private final long[] sum;

  /** This many gaps have a product of magnitude below 2^w. */
  private final int group;

  /** What {@link #multiplyGroup} found. */
  private final long[] cofactors;

  private SmallGaps(LimbModulus modulus, long[] points, long[] nodes, int group) {
    this.modulus = modulus;
    this.points = points;
    this.nodes = nodes;
    this.group = group;
    n = modulus.count;
    sum = modulus.newSum();
    cofactors = new long[group];
  }

  /** Returns the loops, or null if an element is too large for them. */
  static @Nullable SmallGaps of(LimbModulus modulus, long[] points, long[] nodes) {
    long[] range = {Long.MAX_VALUE, Long.MIN_VALUE};
    long[] xs = words(modulus, points, range);
    long[] ys = xs == null ? null : words(modulus, nodes, range);
    if (xs == null || ys == null) {
      return null;
    }
    // Counted as two bits at least, a group stays short enough for one sum.
    int group = modulus.width / Unsigned.bitLength((range[1] - range[0]) | 2);
    return new SmallGaps(modulus, xs, ys, group);
  }

  private static long @Nullable [] words(LimbModulus modulus, long[] elements, long[] range) {
    if (elements.length > 0 && word(modulus, elements, elements.length - modulus.count) == LARGE) {
      return null;
    }
    long[] words = new long[elements.length / modulus.count];
    for (int i = 0; i < words.length; i++) {
      words[i] = word(modulus, elements, i * modulus.count);
      if (words[i] == LARGE) {
        return null;
      }
      range[0] = Math.min(range[0], words[i]);
      range[1] = Math.max(range[1], words[i]);
    }
    return words;
  }

  /** Returns an element as an integer of magnitude below 2^(w-1), or else {@link #LARGE}. */
  static long word(LimbModulus modulus, long[] a, int i) {
    long upper = 0;
    long negated = modulus.prime[0] - a[i];
    long negatedUpper = 0;
    long column = negated;
    for (int k = 1; k < modulus.count; k++) {
      upper |= a[i + k];
      column = (column >> modulus.width) + modulus.prime[k] - a[i + k];
      negatedUpper |= column & modulus.mask;
    }
    long size = upper == 0 ? a[i] : negated & modulus.mask;
    if ((upper != 0 && negatedUpper != 0) || Unsigned.bitLength(size) >= modulus.width) {
      return LARGE;
    }
    return upper == 0 ? size : -size;
  }

  @Override
  public double cost() {
    return 0.7 + 2 * modulus.productCost() / (n * group);
  }

  @Override
  public double numeratorCost() {
    return 3 * cost() + modulus.productCost() / group;
  }

  @Override
  public void multiply(long[] products) {
    for (int first = 0; first < nodes.length; first += group) {
      int end = Math.min(nodes.length, first + group);
      for (int i = 0; i < points.length; i++) {
        long product = 1;
        for (int j = first; j < end; j++) {
          long gap = points[i] - nodes[j];
          product *= gap == 0 ? 1 : gap;
        }
        modulus.scale(product, products, i * n, sum);
      }
    }
  }

  @Override
  public long[] cofactors() {
    long[] result = new long[nodes.length * n];
    long[] outside = new long[n];
    outside[0] = 1;
    // The first entry of each group keeps the product of the groups before it.
    for (int first = 0; first < nodes.length; first += group) {
      System.arraycopy(outside, 0, result, first * n, n);
      modulus.scale(multiplyGroup(points[0], first), outside, 0, sum);
    }
    long[] after = new long[n];
    after[0] = 1;
    for (int first = Math.floorDiv(nodes.length - 1, group) * group; first >= 0; first -= group) {
      modulus.multiply(result, first * n, after, 0, outside, 0, sum);
      modulus.scale(multiplyGroup(points[0], first), after, 0, sum);
      for (int j = first; j < Math.min(nodes.length, first + group); j++) {
        modulus.addMultiple(cofactors[j - first], outside, 0, sum);
        modulus.reduce(sum, 1, result, j * n);
      }
    }
    return result;
  }

  @Override
  public long[] numerators(long[] scales) {
    long[] numerators = new long[points.length * n];
    long[] before = new long[n];
    long[] part = new long[n];
    for (int i = 0; i < points.length; i++) {
      Arrays.fill(before, 0);
      before[0] = 1;
      for (int first = 0; first < nodes.length; first += group) {
        long product = multiplyGroup(points[i], first);
        for (int j = first; j < Math.min(nodes.length, first + group); j++) {
          modulus.addMultiple(cofactors[j - first], scales, j * n, sum);
        }
        modulus.reduce(sum, 1, first == 0 ? numerators : part, first == 0 ? i * n : 0);
        if (first > 0) {
          modulus.addMultiple(product, numerators, i * n, sum);
          modulus.multiply(part, 0, before, 0, numerators, i * n, sum);
        }
        if (first + group < nodes.length) {
          modulus.scale(product, before, 0, sum);
        }
      }
    }
    return numerators;
  }

  /** Returns the product of the gaps from x to a group of nodes, and sets their cofactors. */
  private long multiplyGroup(long x, int first) {
    int length = Math.min(group, nodes.length - first);
    long product = 1;
    for (int j = 0; j < length; j++) {
      cofactors[j] = product;
      product *= x - nodes[first + j];
    }
    long after = 1;
    for (int j = length - 1; j >= 0; j--) {
      cofactors[j] *= after;
      after *= x - nodes[first + j];
    }
    return product;
  }
}
