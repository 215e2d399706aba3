package dev.interp.internal.kernel.ntt;

import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Placement;
import dev.interp.internal.kernel.simd.Rows;
import java.util.Arrays;

/**
 * The lowest levels of a {@link ProductTree} by the quadratic method, one subtree to a vector lane,
 * modulo a prime that {@link Doubles} supports. That spares them the conversions and transforms.
 *
 * <p>Entry k of subtree j lies at {@code offset + k * count + j}. Every row is kept reduced, and so
 * may be either factor of a product.
 */
final class Leaves {
  /** The points of a subtree. Half as many measured 7 to 14% slower at 2,000 points. */
  static final int POINTS = 32;

  /** Fewer subtrees would leave most lanes idle. */
  private static final int LEAST_COUNT = 32;

  private final long prime;
  private final double p;
  private final int offset;
  private final int count;
  private final int lanes;

  /** Minus the points. */
  private final double[][] negated;

  /** The product M of all x - point, without its leading one. */
  private final double[][] product;

  /** Replaces minus the points in {@code level} with the products. */
  Leaves(long prime, long[] level, int offset, int count) {
    this.prime = prime;
    this.offset = offset;
    this.count = count;
    p = (double) prime;
    lanes = Rows.lanes(count);
    negated = load(level);
    // Until all factors are in, the coefficients lie at the top, below the leading one.
    product = Rows.matrix(POINTS, count);
    for (int t = 0; t < POINTS; t++) {
      for (int k = POINTS - 1 - t; k < POINTS - 1; k++) {
        Rows.multiplyAdd(product[k + 1], negated[t], p, product[k], lanes);
      }
      Rows.add(negated[t], p, product[POINTS - 1], lanes);
    }
    store(product, level);
  }

  /** Returns whether so many subtrees of so many points are best done here. */
  static boolean suit(long prime, int points, int count) {
    return points == POINTS && count >= LEAST_COUNT && Doubles.supports(prime);
  }

  /** Replaces the digits of f/M with the values: each is the term in 1/x of f / (x - point). */
  void evaluate(long[] data) {
    double[][] digits = load(data);
    double[][] values = Rows.matrix(POINTS, count);
    double[][] quotient = Rows.matrix(POINTS, count);
    for (int t = 0; t < POINTS; t++) {
      divide(t, quotient);
      for (int k = 0; k < POINTS; k++) {
        Rows.multiplyAdd(quotient[k], digits[POINTS - 1 - k], p, values[t], lanes);
      }
    }
    store(values, data);
  }

  /** Replaces each c_i with the numerator of the sum of the c_i / (x - point). */
  void sum(long[] data) {
    double[][] scales = load(data);
    double[][] numerator = Rows.matrix(POINTS, count);
    double[][] quotient = Rows.matrix(POINTS, count);
    for (int t = 0; t < POINTS; t++) {
      divide(t, quotient);
      for (int k = 0; k < POINTS; k++) {
        Rows.multiplyAdd(quotient[k], scales[t], p, numerator[k], lanes);
      }
    }
    store(numerator, data);
  }

  /** Writes M / (x - point t), from the top down. */
  private void divide(int t, double[][] quotient) {
    double[] point = new double[lanes];
    for (int j = 0; j < lanes; j++) {
      point[j] = -negated[t][j];
    }
    Arrays.fill(quotient[POINTS - 1], 1);
    for (int k = POINTS - 1; k > 0; k--) {
      System.arraycopy(product[k], 0, quotient[k - 1], 0, lanes);
      Rows.multiplyAdd(quotient[k], point, p, quotient[k - 1], lanes);
    }
  }

  private double[][] load(long[] data) {
    double[][] rows = Rows.matrix(POINTS, count);
    Placement source = new Placement(data, offset);
    for (int k = 0; k < POINTS; k++) {
      source.load(k * count, rows[k], count);
      Rows.reduce(rows[k], p, rows[k], lanes);
    }
    return rows;
  }

  private void store(double[][] rows, long[] data) {
    for (int k = 0; k < POINTS; k++) {
      for (int j = 0, start = offset + k * count; j < count; j++) {
        data[start + j] = Doubles.canonical(rows[k][j], prime);
      }
    }
  }
}
