package dev.interp.internal.kernel.simd;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.internal.kernel.word.Modulus;
import dev.interp.testing.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("doubles")
class DigitSumTest {
  private static final int LANES = 128;

  private final Random random = new Random(5);

  /** Where the first digit can reach them, the sums are 0 and -1, on both sides of a quotient. */
  @ParameterizedTest
  @MethodSource({Primes.BOUNDARY, Primes.TRANSFORM})
  void isCanonicalAtTheLargestDigits(long p) {
    long[] places = {1, p >>> 1, (p >>> 1) + (p > 2 ? 1 : 0), p - 1};
    BigInteger modulus = Primes.unsigned(p);
    double[][] digits = Rows.matrix(places.length, LANES);
    long[] expected = new long[LANES];
    for (int c = 0; c < LANES; c++) {
      BigInteger rest = BigInteger.ZERO;
      for (int i = 1; i < places.length; i++) {
        long digit = ((3L << 49) / 5 - random.nextLong(1L << 40)) * (random.nextBoolean() ? 1 : -1);
        digits[i][c] = (double) digit;
        rest = rest.add(BigInteger.valueOf(digit).multiply(Primes.unsigned(places[i])));
      }
      long sign = c % 4 < 2 ? 1 : -1;
      long first = sign << (Doubles.supports(p) ? 49 : 50);
      if (Doubles.supports(p)) {
        long excess = rest.add(BigInteger.valueOf(first + c % 2)).mod(modulus).longValue();
        first -= sign > 0 ? excess : excess - p;
      }
      digits[0][c] = (double) first;
      expected[c] = rest.add(BigInteger.valueOf(first)).mod(modulus).longValue();
    }
    DigitSum sum = new DigitSum(new Modulus(p), places);
    for (int round = 0; round < 400; round++) {
      double[][] rows = Arrays.stream(digits).map(double[]::clone).toArray(double[][]::new);
      long[] actual = new long[LANES];
      sum.store(rows, new double[LANES], 0, LANES, new Placement(actual, 0), 0);
      assertArrayEquals(expected, actual);
    }
  }
}
