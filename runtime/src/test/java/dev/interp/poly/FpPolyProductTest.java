package dev.interp.poly;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.field.Fp;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.WordOracle;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Products and quotients. Lengths straddle the powers of two, where the algorithms change. */
@Tag("doubles")
class FpPolyProductTest {
  private static final int[][] SHAPES = {
    {1, 1},
    {1, 300},
    {16, 17},
    {32, 32},
    {48, 200},
    {33, 33},
    {64, 65},
    {128, 129},
    {129, 129},
    {243, 49},
    {244, 49},
    {244, 48},
    {256, 257},
    {257, 257},
    {513, 60},
    {60, 700},
    {1025, 1024}
  };

  private final Random random = new Random(8);

  @ParameterizedTest
  @MethodSource({Primes.BOUNDARY, Primes.TRANSFORM})
  void multipliesAndDivides(long p) {
    for (int[] shape : SHAPES) {
      multiplyAndDivide(p, shape[0], shape[1]);
    }
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(longs = {3, 65537, Primes.NTT, Primes.BILLION, 0x1_FFFF_C000_0001L, Primes.LAST})
  void multipliesAndDividesLongPolynomials(long p) {
    multiplyAndDivide(p, 9000, 8000);
  }

  private void multiplyAndDivide(long p, int quotientLength, int divisorLength) {
    Fp field = Fp.of(p);
    long[] q = exactly(p, quotientLength);
    long[] d = exactly(p, divisorLength);
    long[] r = Primes.residues(p, divisorLength - 1, random);
    long[] product = WordOracle.multiplyAdd(p, q, d);
    FpPoly divisor = FpPoly.of(field, d);
    assertArrayEquals(product, FpPoly.of(field, q).multiply(divisor).coefficients());
    FpPoly dividend = FpPoly.of(field, WordOracle.multiplyAdd(p, product, new long[] {1}, r));
    assertArrayEquals(q, dividend.quotient(divisor).coefficients());
    assertArrayEquals(WordOracle.trim(r), dividend.remainder(divisor).coefficients());
  }

  private long[] exactly(long p, int length) {
    long[] f = Primes.residues(p, length, random);
    f[length - 1] = f[length - 1] == 0 ? 1 : f[length - 1];
    return f;
  }

  /**
   * Equal coefficients make every sum as large as it can be: p - 1 for canonical residues and p/2
   * for centered ones. The sizes pass each point where one more auxiliary prime is needed.
   */
  @Tag("long")
  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void squaresTheLargestCoefficients(long p) {
    for (int length : new int[] {128, 1 << 12, 1 << 17}) {
      squareConstantRun(p, p - 1, length);
    }
    squareConstantRun(p, p >>> 1, 1 << 14);
  }

  @ParameterizedTest
  @ValueSource(ints = {128, 256, 2048})
  void squaresTheLargestCoefficientsOfEveryWidth(int length) {
    for (int bits = 2; bits <= 64; bits++) {
      long p = Primes.below(bits).longValue();
      squareConstantRun(p, p - 1, length);
    }
  }

  /** A single term has a constant spectrum, whose sums grow fastest in the inverse transform. */
  @Tag("long")
  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void multipliesSparsePolynomials(long p) {
    int length = 1 << 14;
    long[] a = new long[length];
    long[] b = new long[length];
    a[0] = p >>> 1;
    a[length - 1] = 1;
    b[0] = 1;
    b[length - 1] = p - 1;
    long[] expected = new long[2 * length - 1];
    expected[0] = a[0];
    expected[length - 1] = Oracle.modulo(p).subtract(1L, a[0]);
    expected[2 * length - 2] = p - 1;
    assertArrayEquals(
        expected, FpPoly.of(Fp.of(p), a).multiply(FpPoly.of(Fp.of(p), b)).coefficients());
  }

  private static void squareConstantRun(long p, long coefficient, int length) {
    long[] run = new long[length];
    Arrays.fill(run, coefficient);
    Oracle<Long> oracle = Oracle.modulo(p);
    long square = oracle.multiply(coefficient, coefficient);
    long[] expected = new long[2 * length - 1];
    for (int k = 0; k < length; k++) {
      expected[k] = oracle.multiply(square, k + 1L);
      expected[expected.length - 1 - k] = expected[k];
    }
    FpPoly f = FpPoly.of(Fp.of(p), run);
    assertArrayEquals(expected, f.multiply(f).coefficients());
  }
}
