package dev.interp.internal.kernel.simd;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.internal.kernel.word.Modulus;
import dev.interp.testing.Primes;
import dev.interp.testing.WordOracle;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("doubles")
class LaneEvaluationTest {
  private final Random random = new Random(11);

  /** The lengths pass each change of scheme, and leave the top block full and nearly empty. */
  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void evaluatesExtremePolynomialsAtExtremePoints(long p) {
    long[] xs = LongStream.concat(Arrays.stream(Primes.extremes(p)), random.longs(9)).toArray();
    for (int length : new int[] {0, 1, 2, 11, 12, 15, 16, 17, 40, 240, 241}) {
      check(p, Primes.residues(p, length, random), xs, 1);
      // Times 2^22 or 2^44, a number just below p keeps its digits near their largest.
      for (long coefficient : new long[] {p - 1, p >>> 1, (p >>> 1) + 1}) {
        long[] f = new long[length];
        Arrays.fill(f, Long.remainderUnsigned(coefficient, p));
        check(p, f, xs, 1);
      }
    }
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(longs = {Primes.NTT, (1L << 61) - 1, Primes.GOLDILOCKS, Primes.LAST})
  void staysRightOnceCompiled(long p) {
    long[] xs = LongStream.concat(Arrays.stream(Primes.extremes(p)), random.longs(500)).toArray();
    check(p, Primes.residues(p, 40, random), xs, 1000);
  }

  private static void check(long p, long[] f, long[] xs, int rounds) {
    long[] expected = Arrays.stream(xs).map(x -> WordOracle.evaluate(p, f, x)).toArray();
    for (int round = 0; round < rounds; round++) {
      long[] values = xs.clone();
      LaneEvaluation.evaluate(new Modulus(p), f, values, values, 0, values.length);
      assertArrayEquals(expected, values);
    }
  }
}
