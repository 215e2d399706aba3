package dev.interp.internal.kernel.limb;

import java.util.Arrays;

/** The loops over gaps of any size. */
final class LargeGaps implements GapLoops {
  private final LimbModulus modulus;
  private final int n;
  private final long[] points;
  private final long[] nodes;
  private final long[] gap;
  private final long[] sum;

  LargeGaps(LimbModulus modulus, long[] points, long[] nodes) {
    this.modulus = modulus;
    this.points = points;
    this.nodes = nodes;
    n = modulus.count;
    gap = new long[n];
    sum = modulus.newSum();
  }

  @Override
  public double cost() {
    return modulus.productCost();
  }

  @Override
  public void multiply(long[] products) {
    // In this order, a product need not wait for the one before.
    for (int j = 0; j < nodes.length; j += n) {
      for (int i = 0; i < points.length; i += n) {
        modulus.subtract(points, i, nodes, j, gap, 0);
        if (!modulus.isZero(gap, 0)) {
          modulus.multiply(products, i, gap, 0, products, i, sum);
        }
      }
    }
  }

  @Override
  public long[] cofactors() {
    long[] cofactors = new long[nodes.length];
    if (nodes.length == 0) {
      return cofactors;
    }
    cofactors[0] = 1;
    for (int j = n; j < nodes.length; j += n) {
      modulus.subtract(points, 0, nodes, j - n, gap, 0);
      modulus.multiply(cofactors, j - n, gap, 0, cofactors, j, sum);
    }
    long[] after = new long[n];
    after[0] = 1;
    for (int j = nodes.length - n; j > 0; j -= n) {
      modulus.subtract(points, 0, nodes, j, gap, 0);
      modulus.multiply(after, 0, gap, 0, after, 0, sum);
      modulus.multiply(cofactors, j - n, after, 0, cofactors, j - n, sum);
    }
    return cofactors;
  }

  @Override
  public long[] numerators(long[] scales) {
    long[] numerators = new long[points.length];
    long[] before = new long[n];
    for (int i = 0; i < points.length; i += n) {
      Arrays.fill(before, 0);
      before[0] = 1;
      for (int j = 0; j < nodes.length; j += n) {
        modulus.subtract(points, i, nodes, j, gap, 0);
        modulus.addProduct(scales, j, before, 0, sum);
        modulus.multiply(numerators, i, gap, 0, numerators, i, sum);
        modulus.multiply(before, 0, gap, 0, before, 0, sum);
      }
    }
    return numerators;
  }
}
