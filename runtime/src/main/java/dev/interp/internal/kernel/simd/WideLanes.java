package dev.interp.internal.kernel.simd;

import dev.interp.internal.kernel.word.Modulus;
import java.util.Arrays;

/**
 * Baby steps and giant steps modulo a prime that is too wide for {@link Doubles}. A number is three
 * rows of digits in base B = 2^22.
 *
 * <p>A factor c is spread into the digits of c, cB and cB^2, each reduced modulo p. Its product
 * with y is y0 c + y1 cB + y2 cB^2: nine exact multiplications, again in three digits, and of
 * magnitude below 2^23.2 p. Such products are summed as they are, and normalized once a block.
 *
 * <p>The digits of a word are below 2^22, 2^22 and 2^20, and normalized ones are half that in
 * magnitude. So each digit of a product is below 4.51 * 2^43 for two words, and otherwise below
 * half that.
 */
final class WideLanes extends LaneEvaluation {
  private static final int BITS = 22;
  private static final double BASE = 1 << BITS;

  /** With x a word, a block's digits stay below 13 * 2.26 * 2^43, and the block below 2^27 p. */
  private static final int LONGEST_BLOCK = 12;

  private final Modulus modulus;

  /** The coefficients times 1, B and B^2. */
  private final long[][] coefficients;

  /** Entry j is x^(j + 1). The last one is the giant step. */
  private final double[][][] powers;

  /** A spread factor for each lane, of which entry 0 is one of the powers. */
  private final double[][][] factor = new double[3][][];

  private final DigitSum words;
  private final double[] scratch;
  private double[][] sum;
  private double[][] next;

  WideLanes(Modulus modulus, long[] f, int width) {
    this.modulus = modulus;
    coefficients = new long[][] {f, shifted(f, BITS), shifted(f, 2 * BITS)};
    // A giant step replaces a term, so it adds 0.6 of what a baby step costs.
    int block = f.length < 12 ? 1 : (int) Math.sqrt(f.length * 0.6);
    powers = new double[Math.min(LONGEST_BLOCK, block)][][];
    Arrays.setAll(powers, j -> Rows.matrix(3, width));
    factor[1] = Rows.matrix(3, width);
    factor[2] = Rows.matrix(3, width);
    sum = Rows.matrix(3, width);
    next = Rows.matrix(3, width);
    scratch = new double[width];
    words = new DigitSum(modulus, new long[] {1, 1L << BITS, 1L << (2 * BITS)});
  }

  private long[] shifted(long[] f, int bits) {
    long[] result = new long[f.length];
    for (int i = 0; i < f.length; i++) {
      result[i] = modulus.multiply(f[i], 1L << bits);
    }
    return result;
  }

  @Override
  void evaluateStrip(long[] xs, long[] out, int start, int count) {
    load(xs, start, count);
    int k = powers.length;
    if (k > 1) {
      spread(powers[0]);
    }
    for (int j = 1; j < k; j++) {
      multiplyAdd(powers[j - 1], 0, powers[j]);
      normalize(powers[j]);
    }
    spread(powers[k - 1]);
    long[] f = coefficients[0];
    int top = (f.length - 1) / k * k;
    for (int i = 0; i < 3; i++) {
      Arrays.fill(sum[i], f.length == 0 ? 0 : digit(f[top], i));
    }
    for (int first = top; first >= 0; first -= k) {
      if (first < top) {
        normalize(sum);
        double[][] higher = sum;
        sum = next;
        next = higher;
        multiplyAdd(higher, f[first], sum);
      }
      for (int j = 1; j < k && first + j < f.length; j++) {
        addTerm(first + j, powers[j - 1]);
      }
    }
    words.store(sum, scratch, 0, count, new Placement(out, start), 0);
  }

  private void load(long[] xs, int start, int count) {
    double[] x0 = powers[0][0];
    double[] x1 = powers[0][1];
    double[] x2 = powers[0][2];
    for (int i = 0; i < count; i++) {
      long x = modulus.reduce(xs[start + i]);
      x0[i] = digit(x, 0);
      x1[i] = digit(x, 1);
      x2[i] = digit(x, 2);
    }
  }

  private static double digit(long word, int place) {
    return Doubles.of((word >>> (place * BITS)) & ((1 << BITS) - 1));
  }

  private void spread(double[][] c) {
    factor[0] = c;
    for (int j = 1; j < 3; j++) {
      shift(factor[j - 1], factor[j]);
      normalize(factor[j]);
    }
  }

  /** Sets {@code out = c * B}. */
  private static void shift(double[][] c, double[][] out) {
    Arrays.fill(out[0], 0);
    System.arraycopy(c[0], 0, out[1], 0, c[0].length);
    double[] c1 = c[1];
    double[] c2 = c[2];
    double[] top = out[2];
    for (int i = 0; i < top.length; i++) {
      top[i] = c2[i] * BASE + c1[i];
    }
  }

  /** Sets {@code out = y * factor + constant}. */
  private void multiplyAdd(double[][] y, long constant, double[][] out) {
    for (int i = 0; i < 3; i++) {
      dot(digit(constant, i), y, factor[0][i], factor[1][i], factor[2][i], out[i]);
    }
  }

  private static void dot(
      double constant, double[][] y, double[] a, double[] b, double[] c, double[] out) {
    double[] y0 = y[0];
    double[] y1 = y[1];
    double[] y2 = y[2];
    for (int i = 0; i < out.length; i++) {
      out[i] = Doubles.exactDot(constant, y0[i], a[i], y1[i], b[i], y2[i], c[i]);
    }
  }

  /** Adds y times a coefficient to the sum. One loop for all three digits is not vectorized. */
  private void addTerm(int power, double[][] y) {
    long a = coefficients[0][power];
    long b = coefficients[1][power];
    long c = coefficients[2][power];
    for (int i = 0; i < 3; i++) {
      addDot(y, digit(a, i), digit(b, i), digit(c, i), sum[i]);
    }
  }

  private static void addDot(double[][] y, double a, double b, double c, double[] sum) {
    double[] y0 = y[0];
    double[] y1 = y[1];
    double[] y2 = y[2];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = Doubles.exactDot(sum[i], y0[i], a, y1[i], b, y2[i], c);
    }
  }

  /**
   * Takes digits below 2^48 of a number below 2^27 p. Its quotient is found to within 2^-20, and
   * times a digit of p is below 2^49, so all is exact. What remains is within p (1/2 + 2^-20), and
   * after the carries its top digit is within 2^19 + 2.
   */
  private void normalize(double[][] y) {
    long p = modulus.value();
    double p0 = -digit(p, 0);
    double p1 = -digit(p, 1);
    double p2 = -digit(p, 2);
    double r0 = -1 / ((p2 * BASE + p1) * BASE + p0);
    double r1 = r0 * BASE;
    double r2 = r1 * BASE;
    double[] y0 = y[0];
    double[] y1 = y[1];
    double[] y2 = y[2];
    for (int i = 0; i < y0.length; i++) {
      double u = y0[i];
      double v = y1[i];
      double w = y2[i];
      double quotient = Doubles.round(Doubles.productSum(w, r2, Doubles.productSum(v, r1, u * r0)));
      u = Doubles.productSum(quotient, p0, u);
      double carry = Doubles.round(u, BASE);
      y0[i] = u - carry;
      v = Doubles.productSum(carry, 1 / BASE, Doubles.productSum(quotient, p1, v));
      carry = Doubles.round(v, BASE);
      y1[i] = v - carry;
      y2[i] = Doubles.productSum(carry, 1 / BASE, Doubles.productSum(quotient, p2, w));
    }
  }
}
