package dev.interp.internal.kernel.ntt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.internal.WarmUp;
import dev.interp.internal.kernel.word.Modulus;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.WordOracle;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("doubles")
class FixedPointsTest {
  private final Random random = new Random(8);

  @AfterEach
  void restore() {
    WarmUp.force(WarmUp.Path.TUNED);
  }

  @ParameterizedTest
  @CsvSource({"998244353, 2600", "1000000007, 1025", "-59, 300"})
  void servesAgainAndAgainBeforeAndAfterItBuildsItsTree(long p, int n) {
    Oracle<Long> oracle = Oracle.modulo(p);
    long[] xs = Primes.nodes(p, n, random);
    FixedPoints points = new FixedPoints(new Modulus(p), xs);
    for (int length : new int[] {4100, 4100, 0, 7, 4100}) {
      WarmUp.force(WarmUp.Path.TUNED);
      long[] f = Primes.residues(p, length, random);
      long[] scales = Primes.residues(p, n, random);
      for (FixedPoints each : new FixedPoints[] {points, new FixedPoints(new Modulus(p), xs)}) {
        long[] values = each.evaluate(f);
        long[] numerator = each.numerator(scales);
        for (int i : new int[] {0, random.nextInt(n), n - 1}) {
          assertThat(values[i]).isEqualTo(WordOracle.evaluate(p, f, xs[i]));
          long expected = scales[i];
          for (long x : xs) {
            expected = x == xs[i] ? expected : oracle.multiply(expected, oracle.subtract(xs[i], x));
          }
          assertThat(WordOracle.evaluate(p, numerator, xs[i])).isEqualTo(expected);
        }
        WarmUp.force(WarmUp.Path.PLAIN);
      }
    }
  }
}
