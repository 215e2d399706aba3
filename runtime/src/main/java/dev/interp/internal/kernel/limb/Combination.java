package dev.interp.internal.kernel.limb;

import dev.interp.internal.kernel.simd.DigitRows;
import dev.interp.internal.kernel.simd.Doubles;
import dev.interp.internal.kernel.simd.Rows;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Sums of fixed elements times rows of small integers, in SIMD lanes. Immutable.
 *
 * <p>Each limb of an element is cut into two balanced digits, and each digit of the sum is added up
 * exactly in doubles. The same sum over the elements divided by p gives the multiple of p to take
 * off, so what is left for a single lane is to carry.
 */
final class Combination {
  /** The bits of a limb's lower digit. */
  private static final int CUT = 26;

  /** The rows that {@link #apply} works in, after those of the terms. */
  static final int SPARE_ROWS = 3;

  private final LimbModulus modulus;

  /** The number of elements, rounded up to a multiple of {@link DigitRows#STEP}. */
  final int terms;

  /** For each place, that digit of each element. */
  private final double[][] digits;

  /** Each element over p, from -1/2 to 1/2. */
  private final double[] fractions;

  /** Where the runs of terms start and end, each short enough for its sums to be exact. */
  private final int[] runs;

  /** Takes the elements, and for each a bound up to 2^24 of the integers that multiply it. */
  Combination(LimbModulus modulus, BigInteger[] elements, double[] bounds) {
    this.modulus = modulus;
    terms = (elements.length + DigitRows.STEP - 1) / DigitRows.STEP * DigitRows.STEP;
    digits = new double[2 * modulus.count][terms];
    fractions = new double[terms];
    BigInteger p = modulus.value();
    for (int t = 0; t < elements.length; t++) {
      BigInteger rest = centered(elements[t], p);
      fractions[t] = Math.scalb(rest.shiftLeft(Long.SIZE).divide(p).doubleValue(), -Long.SIZE);
      for (int d = 0; d < digits.length; d++) {
        int bits = d % 2 == 0 ? CUT : modulus.width - CUT;
        BigInteger digit =
            d == digits.length - 1 ? rest : centered(rest, BigInteger.ONE.shiftLeft(bits));
        digits[d][t] = digit.doubleValue();
        rest = rest.subtract(digit).shiftRight(bits);
      }
    }
    runs = runs(digits, Arrays.copyOf(bounds, terms));
  }

  private static BigInteger centered(BigInteger number, BigInteger modulus) {
    BigInteger half = modulus.shiftRight(1);
    return number.add(half).mod(modulus).subtract(half);
  }

  /**
   * Cuts the terms into runs whose sums stay below 2^53. A step adds little more than 2^51 at most.
   */
  private static int[] runs(double[][] digits, double[] bounds) {
    int[] runs = new int[bounds.length / DigitRows.STEP + 2];
    int count = 1;
    double[] sizes = new double[digits.length];
    for (int t = 0; t < bounds.length; t += DigitRows.STEP) {
      double[] step = new double[digits.length];
      boolean fits = true;
      for (int d = 0; d < digits.length; d++) {
        for (int i = t; i < t + DigitRows.STEP; i++) {
          step[d] += Math.abs(digits[d][i]) * bounds[i];
        }
        sizes[d] += step[d];
        fits &= sizes[d] < 0x1p53;
      }
      if (!fits) {
        runs[count++] = t;
        sizes = step;
      }
    }
    runs[count++] = bounds.length;
    return Arrays.copyOf(runs, count);
  }

  /**
   * Writes the sums of the first {@code count} lanes to {@code out}, which holds zeros from element
   * {@code first} on.
   *
   * @param rows one for each of the {@link #terms}, and then the spare ones
   */
  void apply(double[][] rows, int count, long[] out, int first) {
    int n = modulus.count;
    int lanes = Rows.lanes(count);
    double[] quotients = rows[terms];
    double[] lower = rows[terms + 1];
    double[] upper = rows[terms + 2];
    DigitRows.combine(rows, fractions, 0, terms, quotients, lanes);
    for (int run = 1; run < runs.length; run++) {
      for (int k = 0; k < n; k++) {
        DigitRows.combine(rows, digits[2 * k], runs[run - 1], runs[run], lower, lanes);
        DigitRows.combine(rows, digits[2 * k + 1], runs[run - 1], runs[run], upper, lanes);
        long limb = run == 1 ? modulus.prime[k] : 0;
        addLimbs(lower, upper, quotients, limb, count, out, first * n + k, k == n - 1);
      }
    }
    for (int c = first; c < first + count; c++) {
      modulus.settle(out, c * n);
    }
  }

  /**
   * Adds two digits, less the quotient times a limb of p, to a column of each element. A quotient
   * is below 2^23 for each term, so its products fit. The top column ends up small, and so may be
   * computed modulo 2^64.
   */
  private void addLimbs(
      double[] lower,
      double[] upper,
      double[] quotients,
      long limb,
      int count,
      long[] out,
      int at,
      boolean top) {
    int n = modulus.count;
    long mask = modulus.mask;
    int shift = modulus.width - CUT;
    long lowLimb = limb & ((1L << CUT) - 1);
    long highLimb = limb >> CUT;
    for (int c = 0, i = at; c < count; c++, i += n) {
      long quotient = Doubles.nearest(quotients[c]);
      long low = (long) lower[c] - quotient * lowLimb;
      long high = (long) upper[c] - quotient * highLimb;
      if (top) {
        out[i] += low + (high << CUT);
      } else {
        out[i] += low + ((high << CUT) & mask);
        out[i + 1] += high >> shift;
      }
    }
  }
}
