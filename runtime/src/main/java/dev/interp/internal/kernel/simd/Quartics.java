package dev.interp.internal.kernel.simd;

import dev.interp.internal.kernel.word.Modulus;

/**
 * Evaluates many polynomials of degree 4 at one point, one to a vector lane, modulo an odd prime
 * below 2^31. Immutable.
 *
 * <p>A coefficient c is held as the fractions c / p and 2^16 c / p modulo 1, and a power of x is
 * split into halves of at most 2^15 in magnitude, or 2^14 for the upper ones past x. The sum of
 * their products is then the value over p, modulo 1, and needs no reduction on the way. It stays
 * below 2^17, so each of its eight additions errs by at most 2^-37. The fractions and the products
 * add less than 2^-35 in all. Times p that is below 1/4, so rounding gives the value exactly.
 */
public final class Quartics {
  /** The number of coefficients. */
  public static final int TERMS = 5;

  private static final int HALF_BITS = 16;

  private final double prime;
  private final int count;

  /** Row 0 has the constant terms, and rows 2j - 1 and 2j the two fractions for x^j. */
  private final double[][] fractions;

  /** Takes the canonical coefficients of each polynomial, lowest power first. */
  public Quartics(Modulus modulus, long[][] polynomials) {
    prime = (double) modulus.value();
    count = polynomials.length;
    fractions = Rows.matrix(2 * TERMS - 1, count);
    for (int row = 0; row < fractions.length; row++) {
      long factor = modulus.reduce(row > 0 && row % 2 == 0 ? 1L << HALF_BITS : 1);
      for (int i = 0; i < count; i++) {
        long c = modulus.multiply(polynomials[i][(row + 1) / 2], factor);
        fractions[row][i] = (double) modulus.center(c) / prime;
      }
    }
  }

  /**
   * Writes the values at x to the start of {@code out}, for {@link #read}. Takes a canonical x, and
   * its powers as residues of at most 2^30 in magnitude.
   */
  public void evaluate(long x, long square, long cube, long fourth, double[] out) {
    // In one loop, all four terms measured a sixth slower.
    lowerTerms(x, square, out);
    upperTerms(cube, fourth, out);
  }

  /** Returns a value that {@link #evaluate} wrote, at most (p + 1) / 2 in magnitude. */
  public static long read(double written) {
    return (int) Doubles.bits(written);
  }

  private void lowerTerms(long x, long square, double[] out) {
    double a = lowerHalf(x);
    double b = upperHalf(x);
    double c = lowerHalf(square);
    double d = upperHalf(square);
    double[] constants = fractions[0];
    double[] as = fractions[1];
    double[] bs = fractions[2];
    double[] cs = fractions[3];
    double[] ds = fractions[4];
    for (int i = 0; i < count; i++) {
      out[i] = dot(dot(constants[i], as[i], a, bs[i], b), cs[i], c, ds[i], d);
    }
  }

  private void upperTerms(long cube, long fourth, double[] out) {
    double a = lowerHalf(cube);
    double b = upperHalf(cube);
    double c = lowerHalf(fourth);
    double d = upperHalf(fourth);
    double p = prime;
    double[] as = fractions[5];
    double[] bs = fractions[6];
    double[] cs = fractions[7];
    double[] ds = fractions[8];
    for (int i = 0; i < count; i++) {
      double sum = dot(dot(out[i], as[i], a, bs[i], b), cs[i], c, ds[i], d);
      out[i] = Doubles.productSum(sum - Doubles.round(sum), p, Doubles.biased(0));
    }
  }

  private static double dot(double sum, double x, double a, double y, double b) {
    return Doubles.productSum(y, b, Doubles.productSum(x, a, sum));
  }

  private static double lowerHalf(long power) {
    return Doubles.of((short) power);
  }

  private static double upperHalf(long power) {
    return Doubles.of((power - (short) power) >> HALF_BITS);
  }
}
