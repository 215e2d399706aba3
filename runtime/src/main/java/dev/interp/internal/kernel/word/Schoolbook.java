package dev.interp.internal.kernel.word;

import java.util.Arrays;

/**
 * The quadratic polynomial algorithms, which win at small sizes. Polynomials are arrays of
 * canonical residues, lowest power first.
 */
public final class Schoolbook {
  private Schoolbook() {}

  /** Returns f(x). */
  public static long evaluate(Modulus m, long[] f, long x) {
    // Four Horner chains in x^4 overlap in the processor, where one would wait for itself.
    int i = f.length;
    long s0 = 0;
    while ((i & 3) != 0 || (i > 0 && f.length < 8)) {
      s0 = m.multiplyAdd(s0, x, f[--i]);
    }
    if (i == 0) {
      return s0;
    }
    long x2 = m.multiply(x, x);
    long x4 = m.multiply(x2, x2);
    long s1 = 0;
    long s2 = 0;
    long s3 = 0;
    for (i -= 4; i >= 0; i -= 4) {
      s0 = m.multiplyAdd(s0, x4, f[i]);
      s1 = m.multiplyAdd(s1, x4, f[i + 1]);
      s2 = m.multiplyAdd(s2, x4, f[i + 2]);
      s3 = m.multiplyAdd(s3, x4, f[i + 3]);
    }
    return m.multiplyAdd(m.multiplyAdd(s3, x, s2), x2, m.multiplyAdd(s1, x, s0));
  }

  /** Writes f at the points from {@code from} up to {@code to}, which need not be canonical. */
  public static void evaluateAll(Modulus m, long[] f, long[] xs, long[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = evaluate(m, f, m.reduce(xs[i]));
    }
  }

  /** Returns the product of two non-empty polynomials. */
  public static long[] multiply(Modulus m, long[] a, long[] b) {
    long[] product = new long[a.length + b.length - 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] = m.multiplyAdd(a[i], b[j], product[i + j]);
      }
    }
    return product;
  }

  /** Returns the first {@code terms} coefficients of the series a/b, where b(0) is not zero. */
  public static long[] divideSeries(Modulus m, long[] a, long[] b, int terms) {
    long inverse = b[0] == 1 ? 1 : m.inverse(b[0]);
    long[] series = new long[terms];
    System.arraycopy(a, 0, series, 0, Math.min(terms, a.length));
    for (int i = 0; i < terms; i++) {
      series[i] = m.multiply(series[i], inverse);
      long negated = m.subtract(0, series[i]);
      for (int j = 1, end = Math.min(b.length, terms - i); j < end; j++) {
        series[i + j] = m.multiplyAdd(negated, b[j], series[i + j]);
      }
    }
    return series;
  }

  /** Returns the coefficients in reverse order. */
  public static long[] reversed(long[] f) {
    long[] result = new long[f.length];
    for (int i = 0; i < f.length; i++) {
      result[i] = f[f.length - 1 - i];
    }
    return result;
  }

  /** Returns the derivative. */
  public static long[] derivative(Modulus m, long[] f) {
    long[] derivative = new long[Math.max(0, f.length - 1)];
    for (int i = 1; i < f.length; i++) {
      derivative[i - 1] = m.multiply(f[i], m.reduce(i));
    }
    return derivative;
  }

  /** Returns the product of x - root over the roots. */
  public static long[] fromRoots(Modulus m, long[] roots) {
    long[] product = new long[roots.length + 1];
    product[0] = 1;
    for (int n = 0; n < roots.length; n++) {
      multiplyByLinear(m, product, n + 1, roots[n]);
    }
    return product;
  }

  private static void multiplyByLinear(Modulus m, long[] f, int length, long root) {
    long negated = m.subtract(0, root);
    long below = 0;
    for (int i = 0; i <= length; i++) {
      long here = f[i];
      f[i] = m.multiplyAdd(here, negated, below);
      below = here;
    }
  }

  /** Returns the product of x_i - x_j over the other nodes, for each node. */
  public static long[] denominators(Modulus m, long[] xs) {
    long[] products = new long[xs.length];
    Arrays.fill(products, 1);
    for (int j = 0; j < xs.length; j++) {
      for (int i = 0; i < xs.length; i++) {
        if (i != j) {
          products[i] = m.multiply(products[i], m.subtract(xs[i], xs[j]));
        }
      }
    }
    return products;
  }

  /**
   * Replaces the divisors from {@code from} up to {@code to} with the dividends over them. Returns
   * false, with those entries spoilt, if a divisor is zero.
   */
  public static boolean divideEach(Modulus m, long[] dividends, long[] divisors, int from, int to) {
    long[] inverses = m.inverses(Arrays.copyOfRange(divisors, from, to));
    for (int i = from; i < to; i++) {
      if (divisors[i] == 0) {
        return false;
      }
      divisors[i] = m.multiply(dividends[i], inverses[i - from]);
    }
    return true;
  }

  /** Returns the numerator of the sum of the fractions {@code scales[i] / (x - xs[i])}. */
  public static long[] sumFractions(Modulus m, long[] xs, long[] scales) {
    long[] numerator = new long[xs.length];
    long[] denominator = new long[xs.length + 1];
    denominator[0] = 1;
    for (int n = 0; n < xs.length; n++) {
      multiplyByLinear(m, numerator, n, xs[n]);
      for (int i = 0; i <= n; i++) {
        numerator[i] = m.multiplyAdd(denominator[i], scales[n], numerator[i]);
      }
      multiplyByLinear(m, denominator, n + 1, xs[n]);
    }
    return numerator;
  }
}
