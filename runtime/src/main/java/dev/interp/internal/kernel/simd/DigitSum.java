package dev.interp.internal.kernel.simd;

import dev.interp.internal.kernel.word.Modulus;
import java.util.Arrays;

/**
 * Converts rows of doubles back to words: finds the canonical residues of d0 + d1 m1 + d2 m2 + ...,
 * for rows of digits d and fixed place values m, modulo any word prime. Threads may share it.
 *
 * <p>There are at most four digits, each of magnitude up to 0.6 * 2^49. The first may reach 2^49,
 * or 2^50 where the modulus is too wide for doubles.
 */
public final class DigitSum {
  private final long modulus;
  private final long[] places;

  /** Twice each centered place value over the modulus, where that is too wide for doubles. */
  private final double[] ratios;

  /** Takes the canonical place values, of which the first is 1. */
  public DigitSum(Modulus modulus, long[] places) {
    this.modulus = modulus.value();
    this.places = new long[places.length];
    ratios = new double[Doubles.supports(this.modulus) ? 0 : places.length];
    for (int i = 0; i < places.length; i++) {
      this.places[i] = modulus.center(places[i]);
    }
    for (int i = 0; i < ratios.length; i++) {
      ratios[i] = 2 * modulus.ratio(places[i]);
    }
  }

  /** Consumes the digits and a spare row, and writes column c's sum to position shift + c. */
  public void store(
      double[][] digits, double[] spare, int from, int to, Placement target, int shift) {
    if (ratios.length == 0) {
      double p = (double) modulus;
      double[] sum = digits[0];
      int n = Rows.lanes(to);
      for (int i = 1; i < digits.length; i++) {
        Rows.scaleAdd(digits[i], (double) places[i], sum, p, sum, n);
      }
      makeCanonical(sum, p, n);
      target.store(sum, from, to, shift);
    } else {
      estimate(digits, spare, Rows.lanes(to));
      storeWide(digits, spare, from, to, target, shift);
    }
  }

  /**
   * Replaces each x with its biased canonical residue. The quotient is the integer nearest to y/p,
   * for y = x - (p - 1)/2, and y/p is at least 1/2p from a tie. Two roundings move it by less,
   * since |y| is within 2^49 + 3 * 0.58p + p/2, which is below 2^51.
   */
  private static void makeCanonical(double[] row, double p, int n) {
    double reciprocal = 1 / p;
    double middle = (p - 1) / 2;
    for (int c = 0; c < n; c++) {
      double quotient = Doubles.round((row[c] - middle) * reciprocal);
      row[c] = Doubles.biased(Doubles.productSum(quotient, -p, row[c]));
    }
  }

  /**
   * Finds h = 2S/p for the sum S, and leaves it and the digits biased. The four ratios put h off by
   * 2^-5 each at most, and so do the four products; the three additions by 2^-4 each. So the
   * rounded h is within 15/16 of 2S/p.
   */
  private void estimate(double[][] digits, double[] halves, int n) {
    Arrays.fill(halves, 0, n, 0);
    for (int i = 0; i < digits.length; i++) {
      double[] row = digits[i];
      double ratio = ratios[i];
      for (int c = 0; c < n; c++) {
        double digit = row[c];
        halves[c] = Doubles.productSum(digit, ratio, halves[c]);
        row[c] = Doubles.biased(digit);
      }
    }
  }

  /**
   * The sum is taken in longs, where it wraps around. If h is odd, S - (h >> 1)p lies between 0 and
   * p. If it is even, that lies between -p/2 and p/2, and so a long shows its sign.
   */
  private void storeWide(
      double[][] digits, double[] halves, int from, int to, Placement target, int shift) {
    int last = digits.length - 1;
    double[] d0 = digits[0];
    double[] d1 = digits[Math.min(1, last)];
    double[] d2 = digits[Math.min(2, last)];
    long m1 = last > 0 ? places[1] : 0;
    long m2 = last > 1 ? places[2] : 0;
    long m3 = last > 2 ? places[3] : 0;
    long p = modulus;
    long biases = Doubles.BIAS * (1 + m1 + m2 + m3) - (Doubles.BIAS >> 1) * p;
    for (int c = from; c < to; c++) {
      long h = Doubles.bits(Doubles.biased(halves[c]));
      long rest = Doubles.bits(d0[c]) + Doubles.bits(d1[c]) * m1 + Doubles.bits(d2[c]) * m2;
      if (last > 2) {
        rest += Doubles.bits(digits[3][c]) * m3;
      }
      rest -= (h >> 1) * p + biases;
      target.set(shift + c, rest + (((rest & ~(h << 63)) >> 63) & p));
    }
  }
}
