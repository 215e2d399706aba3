package dev.interp.internal.kernel.ntt;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.interp.internal.WarmUp;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.WordOracle;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("doubles")
class CyclicProductsTest {
  private final Random random = new Random(3);

  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void multipliesByEachFactorAgainAndAgain(long p) {
    for (int length : new int[] {256, 512, 2048}) {
      long[][] factors = {Primes.residues(p, length, random), Primes.residues(p, 70, random), {}};
      CyclicProducts products = new CyclicProducts(new Modulus(p), factors, length);
      int[][] cases = {{length, 0, length}, {length / 2 + 1, 37, length - 3}, {1, 5, 5}, {0, 0, 9}};
      for (int[] each : cases) {
        long[] a = Primes.residues(p, each[0], random);
        // One length stays with the plain loops; the others leave them after the first product.
        WarmUp.force(each == cases[0] || length == 512 ? WarmUp.Path.PLAIN : WarmUp.Path.TUNED);
        long[][] actual = products.apply(a, each[1], each[2]);
        WarmUp.force(WarmUp.Path.TUNED);
        for (int i = 0; i < factors.length; i++) {
          long[] expected = wrapped(p, WordOracle.multiplyAdd(p, a, factors[i]), length);
          assertArrayEquals(Arrays.copyOfRange(expected, each[1], each[2]), actual[i]);
        }
      }
    }
  }

  /** A constant's values are all equal, so every sum of the inverse transform doubles. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        (3L << 41) + 1,
        (9L << 43) + 1,
        (11L << 43) + 1,
        (15L << 44) + 1,
        0x1_FFFF_C000_0001L
      })
  void reducesTheSumsThatGrowFastest(long p) {
    WarmUp.force(WarmUp.Path.TUNED);
    for (int length = 1 << 8; length <= 1 << 18; length *= length < 1 << 12 ? 2 : 8) {
      long[] constant = {p / 2};
      long[][] product =
          new CyclicProducts(new Modulus(p), new long[][] {{1}}, length).apply(constant, 0, length);
      assertArrayEquals(Arrays.copyOf(constant, length), product[0]);
    }
  }

  @ParameterizedTest
  @MethodSource(Primes.TRANSFORM)
  void findsAnyRangeOfAProduct(long p) {
    long[] a = Primes.residues(p, 500, random);
    long[] b = Primes.residues(p, 250, random);
    long[] whole = Arrays.copyOf(WordOracle.multiplyAdd(p, a, b), 2000);
    for (int[] range :
        new int[][] {{237, 512}, {236, 512}, {237, 513}, {0, 500}, {700, 2000}, {749, 900}}) {
      assertArrayEquals(
          Arrays.copyOfRange(whole, range[0], range[1]),
          Products.multiply(new Modulus(p), a, b, range[0], range[1]));
    }
  }

  private static long[] wrapped(long p, long[] f, int length) {
    Oracle<Long> oracle = Oracle.modulo(p);
    long[] result = new long[length];
    for (int i = 0; i < f.length; i++) {
      result[i % length] = oracle.add(result[i % length], f[i]);
    }
    return result;
  }
}
