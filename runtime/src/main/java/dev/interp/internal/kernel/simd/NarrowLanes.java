package dev.interp.internal.kernel.simd;

import dev.interp.internal.kernel.word.Modulus;
import java.util.Arrays;

/**
 * Evaluation modulo a prime that {@link Doubles} supports.
 *
 * <p>Horner's rule takes six operations a coefficient. Modulo a prime below 2^32, baby steps and
 * giant steps take two: a coefficient is split in halves of at most 2^15, whose products with a
 * power of x are exact and can be summed with no reduction.
 */
final class NarrowLanes extends LaneEvaluation {
  /** The powers that fit the first-level cache. Their products, of 2^46, sum to less than 2^51. */
  private static final int MOST_POWERS = 18;

  /** With fewer coefficients the powers cost what they save. */
  private static final int SPLIT_COEFFICIENTS = 16;

  private static final int HALF_BITS = 16;

  private final Modulus modulus;
  private final long[] f;
  private final double p;
  private final double[][] powers;
  private final double[] sum;
  private final double[] upper;

  NarrowLanes(Modulus modulus, long[] f, int width) {
    this.modulus = modulus;
    this.f = f;
    p = (double) modulus.value();
    boolean splits = splits(modulus) && f.length >= SPLIT_COEFFICIENTS;
    int triples = (int) Math.round(Math.sqrt(f.length / 6.0));
    powers = new double[splits ? Math.min(MOST_POWERS, 3 * triples) : 1][];
    for (int j = 0; j < powers.length; j++) {
      powers[j] = new double[width];
    }
    sum = new double[width];
    upper = new double[splits ? width : 0];
  }

  /** Returns whether the modulus allows the faster scheme. */
  private static boolean splits(Modulus modulus) {
    return modulus.value() >>> (2 * HALF_BITS) == 0;
  }

  @Override
  void evaluateStrip(long[] xs, long[] out, int start, int count) {
    load(xs, start, count);
    if (powers.length > 1) {
      babyAndGiantSteps();
    } else {
      horner();
    }
    store(out, start, count);
  }

  private void load(long[] xs, int start, int count) {
    double[] x = powers[0];
    for (int i = 0; i < count; i++) {
      x[i] = Doubles.of(modulus.reduce(xs[start + i]));
    }
    Rows.reduce(x, p, x, x.length);
  }

  private void store(long[] out, int start, int count) {
    Rows.reduce(sum, p, sum, sum.length);
    long prime = modulus.value();
    for (int i = 0; i < count; i++) {
      out[start + i] = Doubles.canonical(sum[i], prime);
    }
  }

  private void horner() {
    Arrays.fill(sum, (double) coefficient(f.length - 1));
    for (int k = f.length - 2; k >= 0; k--) {
      hornerStep(sum, powers[0], (double) f[k], p);
    }
  }

  /** A block is the coefficients of x to x^k, and Horner's rule in x^k joins the blocks. */
  private void babyAndGiantSteps() {
    int k = powers.length;
    for (int j = 1; j < k; j++) {
      Rows.multiply(powers[j - 1], powers[0], p, powers[j], sum.length);
    }
    Arrays.fill(sum, 0);
    for (int start = (f.length - 2) / k * k; start >= 0; start -= k) {
      for (int j = 0; j < k && start + j + 1 < f.length; j += 3) {
        addThree(j, start + j + 1);
      }
      if (start > 0) {
        giantStep(sum, upper, powers[k - 1], p);
      }
    }
    finish(sum, upper, (double) f[0], p);
  }

  private void addThree(int power, int first) {
    long a = coefficient(first);
    long b = coefficient(first + 1);
    long c = coefficient(first + 2);
    double lowerA = (short) a;
    double lowerB = (short) b;
    double lowerC = (short) c;
    double upperA = upperHalf(a);
    double upperB = upperHalf(b);
    double upperC = upperHalf(c);
    double[] xs = powers[power];
    double[] ys = powers[power + 1];
    double[] zs = powers[power + 2];
    double[] low = sum;
    double[] high = upper;
    // A fourth power would take the loop past the size that C2 vectorizes.
    for (int i = 0; i < low.length; i++) {
      double x = xs[i];
      double y = ys[i];
      double z = zs[i];
      low[i] = Doubles.exactDot(low[i], x, lowerA, y, lowerB, z, lowerC);
      high[i] = Doubles.exactDot(high[i], x, upperA, y, upperB, z, upperC);
    }
  }

  private long coefficient(int power) {
    return power >= 0 && power < f.length ? modulus.center(f[power]) : 0;
  }

  private static double upperHalf(long coefficient) {
    return (double) ((coefficient - (short) coefficient) >> HALF_BITS);
  }

  private static void hornerStep(double[] sum, double[] x, double coefficient, double p) {
    double reciprocal = 1 / p;
    for (int i = 0; i < sum.length; i++) {
      double factor = x[i];
      sum[i] = Doubles.multiply(sum[i], factor, factor * reciprocal, p) + coefficient;
    }
  }

  private static void giantStep(double[] sum, double[] upper, double[] power, double p) {
    finish(sum, upper, 0, p);
    Rows.multiply(sum, power, p, sum, sum.length);
  }

  /** Moves the upper halves' sum, reduced to 2^31 and then shifted to 2^47, into the other. */
  private static void finish(double[] sum, double[] upper, double constant, double p) {
    double reciprocal = 1 / p;
    for (int i = 0; i < sum.length; i++) {
      sum[i] += Doubles.reduce(upper[i], p, reciprocal) * (1 << HALF_BITS) + constant;
      upper[i] = 0;
    }
  }
}
