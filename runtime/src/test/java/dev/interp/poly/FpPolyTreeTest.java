package dev.interp.poly;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Fp;
import dev.interp.testing.Primes;
import dev.interp.testing.WordOracle;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Interpolation, evaluation at many points and products of roots. Sizes straddle the powers of two,
 * where the algorithms change. The oracle checks a few values, and the round trip all the others.
 */
class FpPolyTreeTest {
  private final Random random = new Random(9);

  @Tag("doubles")
  @ParameterizedTest
  @MethodSource({Primes.BOUNDARY, Primes.TRANSFORM})
  void recoversAPolynomialFromItsValues(long p) {
    for (int n : new int[] {1, 2, 3, 15, 31, 32, 63, 64, 191, 192, 193, 256, 257, 511, 512, 769}) {
      roundTrip(p, n);
    }
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "7681, 7681",
    "65537, 65537",
    "998244353, 4095",
    "998244353, 4096",
    "998244353, 4097",
    "998244353, 32769",
    "998244353, 131072",
    "1000000007, 2000",
    "1000000007, 32768",
    "1000000007, 100000",
    "562948879679489, 40000",
    "562949953421231, 5000",
    "-59, 33000"
  })
  void recoversALongPolynomial(long p, int n) {
    roundTrip(p, n);
  }

  private void roundTrip(long p, int n) {
    long[] xs = Primes.nodes(p, n, random);
    long[] given = xs.clone();
    long[] coefficients = Primes.residues(p, xs.length, random);
    FpPoly f = FpPoly.of(Fp.of(p), coefficients);
    long[] ys = values(p, coefficients, given);
    assertEquals(f, FpPoly.interpolate(f.field(), given, ys));
    assertEquals(f, FpPoly.interpolateParallel(f.field(), given, ys));
    assertArrayEquals(xs, given);
  }

  @Tag("doubles")
  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void interpolatesExtremeValuesOfLowDegree(long p) {
    long[] xs = Primes.nodes(p, 300, random);
    long[] ys = new long[xs.length];
    Fp field = Fp.of(p);
    assertEquals(FpPoly.of(field), FpPoly.interpolate(field, xs, ys));
    Arrays.fill(ys, p - 1);
    assertEquals(FpPoly.of(field, p - 1), FpPoly.interpolate(field, xs, ys));
    assertEquals(FpPoly.of(field, 0, 1), FpPoly.interpolate(field, xs, xs));
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void evaluatesAtFewerAndMorePointsThanCoefficients(long p) {
    int[][] shapes = {
      {300, 0},
      {5000, 15},
      {15, 255},
      {16, 254},
      {17, 509},
      {3, 70_001},
      {600, 1025},
      {12_000, 9000},
      {8001, 16_385}
    };
    for (int[] shape : shapes) {
      long[] coefficients = Primes.residues(p, shape[0], random);
      coefficients[shape[0] - 1] = p - 1;
      // Unreduced points, with repeats.
      long[] pool = random.longs(50).toArray();
      long[] xs = random.ints(shape[1], 0, pool.length).mapToLong(i -> pool[i]).toArray();
      Arrays.sort(pool);
      long[] known = Arrays.stream(pool).map(FpPoly.of(Fp.of(p), coefficients)::evaluate).toArray();
      assertArrayEquals(
          Arrays.stream(xs).map(x -> known[Arrays.binarySearch(pool, x)]).toArray(),
          values(p, coefficients, xs));
    }
  }

  @Tag("long")
  @Tag("doubles")
  @ParameterizedTest
  @CsvSource({"998244353", "1000000007", "562948879679489", "-59"})
  void staysRightOnceCompiled(long p) {
    long[] coefficients = Primes.residues(p, 300, random);
    long[] xs = Primes.nodes(p, coefficients.length, random);
    long[] ys = Arrays.stream(xs).map(x -> WordOracle.evaluate(p, coefficients, x)).toArray();
    long[] out = new long[xs.length];
    for (int round = 0; round < 200; round++) {
      FpPoly f = FpPoly.interpolate(Fp.of(p), xs, ys);
      assertArrayEquals(coefficients, f.coefficients());
      f.evaluateAll(xs, out);
      assertArrayEquals(ys, out);
    }
  }

  private long[] values(long p, long[] coefficients, long[] xs) {
    FpPoly f = FpPoly.of(Fp.of(p), coefficients);
    long[] ys = new long[xs.length];
    f.evaluateAll(xs, ys);
    for (int i = xs.length - 1; i >= 0; i -= xs.length / 3 + 1) {
      assertEquals(WordOracle.evaluate(p, coefficients, xs[i]), ys[i]);
    }
    long[] inPlace = xs.clone();
    f.evaluateAllParallel(inPlace, inPlace);
    assertArrayEquals(ys, inPlace);
    return ys;
  }

  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void multipliesOutRoots(long p) {
    for (int n : new int[] {0, 1, 191, 192, 256, 257, 1300}) {
      long[] roots = random.longs(n).toArray();
      assertArrayEquals(
          WordOracle.fromRoots(p, roots), FpPoly.fromRoots(Fp.of(p), roots).coefficients());
      Arrays.fill(roots, n / 3, n, 0);
      Arrays.fill(roots, 0, n / 3, p - 1);
      assertArrayEquals(
          WordOracle.fromRoots(p, roots), FpPoly.fromRoots(Fp.of(p), roots).coefficients());
    }
  }

  @Tag("long")
  @Tag("doubles")
  @ParameterizedTest
  @CsvSource({"2", "257", "65537", "131071"})
  void findsFermatsPolynomialFromAllResidues(int p) {
    long[] roots = new long[p];
    Arrays.setAll(roots, i -> i);
    long[] expected = new long[p + 1];
    expected[1] = p - 1L;
    expected[p] = 1;
    assertArrayEquals(expected, FpPoly.fromRoots(Fp.of(p), roots).coefficients());
  }
}
