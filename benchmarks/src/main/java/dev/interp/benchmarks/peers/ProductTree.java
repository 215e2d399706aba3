package dev.interp.benchmarks.peers;

import java.util.Arrays;

/** Evaluation and interpolation as contest templates do them, on the products of 1 - x_i z. */
public final class ProductTree {
  private final Products products;
  private final Residues field;
  private final int n;

  /** The children of node v are 2v and 2v + 1. */
  private final long[][] nodes;

  public ProductTree(Products products, long[] xs) {
    this.products = products;
    field = products.field;
    n = xs.length;
    nodes = new long[4 * n][];
    build(1, xs, 0, n);
  }

  /** Takes as many coefficients as there are nodes. */
  public long[] evaluate(long[] f) {
    long[] values = new long[n];
    descend(1, products.correlate(f, reciprocal(nodes[1]), n), values, 0);
    return values;
  }

  public long[] interpolate(long[] ys) {
    long[] derivative = new long[n];
    Arrays.setAll(derivative, i -> field.multiply(nodes[1][n - 1 - i], i + 1));
    long[] weights = field.inverses(evaluate(derivative));
    Arrays.setAll(weights, i -> field.multiply(weights[i], ys[i]));
    return Products.reversed(ascend(1, weights, 0, n));
  }

  private long[] build(int v, long[] xs, int from, int to) {
    int middle = (from + to) / 2;
    nodes[v] =
        to - from == 1
            ? new long[] {1, field.subtract(0, xs[from])}
            : products.multiply(build(2 * v, xs, from, middle), build(2 * v + 1, xs, middle, to));
    return nodes[v];
  }

  private long[] reciprocal(long[] series) {
    long[] inverse = {1};
    while (inverse.length < n) {
      int length = Math.min(2 * inverse.length, n);
      long[] error =
          Arrays.copyOfRange(
              products.multiply(Arrays.copyOf(series, length), inverse), inverse.length, length);
      long[] correction = products.multiply(error, inverse);
      inverse = Arrays.copyOf(inverse, length);
      for (int i = 0; i < error.length; i++) {
        inverse[length - error.length + i] = field.subtract(0, correction[i]);
      }
    }
    return inverse;
  }

  private void descend(int v, long[] sums, long[] values, int from) {
    if (sums.length == 1) {
      values[from] = sums[0];
      return;
    }
    int left = nodes[2 * v].length - 1;
    descend(2 * v, products.correlate(sums, nodes[2 * v + 1], left), values, from);
    descend(
        2 * v + 1, products.correlate(sums, nodes[2 * v], sums.length - left), values, from + left);
  }

  private long[] ascend(int v, long[] weights, int from, int to) {
    if (to - from == 1) {
      return new long[] {weights[from]};
    }
    int middle = (from + to) / 2;
    long[] left = products.multiply(ascend(2 * v, weights, from, middle), nodes[2 * v + 1]);
    long[] right = products.multiply(ascend(2 * v + 1, weights, middle, to), nodes[2 * v]);
    Arrays.setAll(left, i -> field.add(left[i], right[i]));
    return left;
  }
}
