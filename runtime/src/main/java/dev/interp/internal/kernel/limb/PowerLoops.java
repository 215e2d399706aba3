package dev.interp.internal.kernel.limb;

import dev.interp.internal.kernel.word.Unsigned;
import java.util.Arrays;

/**
 * The products with a Vandermonde matrix and with its transpose. Both make a few low powers of each
 * point and then take giant steps, so that most products share their reduction.
 */
public final class PowerLoops {
  /** A multiple adds up to 2^53 to a column. */
  private static final int LAZY_MULTIPLES = 256;

  private PowerLoops() {}

  /** Returns the value at each point of the polynomial with these coefficients, lowest first. */
  public static long[] values(LimbModulus modulus, long[] points, long[] coefficients) {
    int n = modulus.count;
    int terms = coefficients.length / n;
    long[] values = new long[points.length];
    long[] powers = new long[(stride(terms) + 1) * n];
    long[] sum = modulus.newSum();
    for (int i = 0; i < points.length && terms > 0; i += n) {
      long word = SmallGaps.word(modulus, points, i);
      if (word != SmallGaps.LARGE) {
        atWord(modulus, word, coefficients, values, i, sum);
        continue;
      }
      int stride = stride(terms);
      writePowers(modulus, points, i, powers, 0, n, stride, sum);
      for (int first = (terms - 1) / stride * stride; first >= 0; first -= stride) {
        if (first + stride < terms) {
          modulus.addProduct(values, i, powers, stride * n, sum);
        }
        int rest = Math.min(stride, terms - first) - 1;
        modulus.addElement(coefficients, first * n, sum);
        modulus.addProducts(coefficients, (first + 1) * n, powers, n, n, rest, sum);
        modulus.reduce(sum, values, i);
      }
    }
    return values;
  }

  /** Horner's rule, on as many coefficients at a time as their powers fit a limb. */
  private static void atWord(
      LimbModulus modulus, long x, long[] coefficients, long[] out, int at, long[] sum) {
    int n = modulus.count;
    int terms = coefficients.length / n;
    // With 0 and 1 counted as two bits, a group's powers add up to under 2^(w+1).
    int stride = modulus.width / Unsigned.bitLength(Math.abs(x) | 2);
    for (int first = (terms - 1) / stride * stride; first >= 0; first -= stride) {
      long power = 1;
      for (int k = first; k < Math.min(terms, first + stride); k++, power *= x) {
        modulus.addMultiple(power, coefficients, k * n, sum);
      }
      modulus.addMultiple(power, out, at, sum);
      modulus.reduce(sum, 1, out, at);
    }
  }

  /** Returns the sum of s_i x_i^k for each k below {@code count}. */
  public static long[] sums(LimbModulus modulus, long[] points, long[] scales, int count) {
    int n = modulus.count;
    long[] words = new long[points.length / n];
    boolean small = true;
    for (int i = 0; i < words.length && small; i++) {
      words[i] = SmallGaps.word(modulus, points, i * n);
      small = words[i] != SmallGaps.LARGE;
    }
    if (small) {
      return sumsOfWords(modulus, words, scales, count);
    }
    int stride = stride(count);
    long[] sums = new long[Math.multiplyExact(count, n)];
    long[] powers = new long[Math.multiplyExact(stride + 1, points.length)];
    long[] scaled = scales.clone();
    long[] sum = modulus.newSum();
    for (int i = 0; i < points.length; i += n) {
      writePowers(modulus, points, i, powers, i, points.length, stride, sum);
    }
    for (int k = 0; k < count; k++) {
      for (int i = 0; k > 0 && k % stride == 0 && i < points.length; i += n) {
        modulus.multiply(scaled, i, powers, stride * points.length + i, scaled, i, sum);
      }
      modulus.addProducts(scaled, 0, powers, k % stride * points.length, n, points.length / n, sum);
      modulus.reduce(sum, sums, k * n);
    }
    return sums;
  }

  /** Keeps the powers in words for as long as they fit a limb. */
  private static long[] sumsOfWords(LimbModulus modulus, long[] points, long[] scales, int count) {
    int n = modulus.count;
    long bits = 2;
    for (long x : points) {
      bits |= Math.abs(x);
    }
    int stride = modulus.width / Unsigned.bitLength(bits);
    long[] sums = new long[Math.multiplyExact(count, n)];
    long[] powers = new long[points.length];
    long[] scaled = scales.clone();
    long[] sum = modulus.newSum();
    for (int k = 0; k < count; k++) {
      if (k % stride == 0) {
        for (int i = 0; k > 0 && i < points.length; i++) {
          modulus.scale(powers[i], scaled, i * n, sum);
        }
        Arrays.fill(powers, 1);
      }
      for (int i = 0; i < points.length; i++) {
        modulus.addMultiple(powers[i], scaled, i * n, sum);
        powers[i] *= points[i];
        if ((i + 1) % LAZY_MULTIPLES == 0) {
          modulus.carry(sum, n + 2);
        }
      }
      modulus.reduce(sum, 2, sums, k * n);
    }
    return sums;
  }

  /** The root of the terms balances the two kinds of step; past 32 there is little left to gain. */
  private static int stride(int terms) {
    return Math.max(1, Math.min(32, (int) Math.sqrt(terms / 2.0)));
  }

  /** Writes the powers of a point from 0 to {@code last}, {@code step} limbs apart. */
  private static void writePowers(
      LimbModulus modulus,
      long[] points,
      int i,
      long[] out,
      int at,
      int step,
      int last,
      long[] sum) {
    out[at] = 1;
    System.arraycopy(points, i, out, at + step, modulus.count);
    for (int k = 2; k <= last; k++) {
      modulus.multiply(out, at + (k - 1) * step, points, i, out, at + k * step, sum);
    }
  }
}
