package dev.interp.internal.kernel.simd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.internal.kernel.word.Modulus;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("doubles")
class QuarticsTest {
  private final Random random = new Random(4);

  /** The powers need not be those of one x, so each can be at an edge of its own. */
  @ParameterizedTest
  @ValueSource(longs = {3, 65537, 998244353, 2013265921, 2147483647})
  void roundingIsExactForTheLargestFractionsAndHalvesColdAndHot(long p) {
    long[][] polynomials = new long[101][];
    // Both fractions of the first are near 1/2, since 2^16 times it is near p/2 too.
    long[] edges = {p / 2 - (p >> 17), p / 2, p / 2 + 1, p - 1, 0};
    Arrays.setAll(
        polynomials,
        i ->
            LongStream.generate(() -> i < edges.length ? edges[i] : random.nextLong(p))
                .limit(Quartics.TERMS)
                .toArray());
    Quartics quartics = new Quartics(new Modulus(p), polynomials);
    double[] out = new double[polynomials.length];
    for (int trial = 0; trial < 20_000; trial++) {
      long[] powers = {1, Math.abs(edge(p - 1)), edge(p / 2), edge(p / 2), edge(p / 2)};
      quartics.evaluate(powers[1], powers[2], powers[3], powers[4], out);
      long wrong = 0;
      for (int i = 0; i < out.length; i++) {
        long rest = Quartics.read(out[i]);
        wrong |= Math.abs(rest) > (p + 1) / 2 ? 1 : 0;
        for (int j = 0; j < Quartics.TERMS; j++) {
          rest -= polynomials[i][j] * powers[j] % p;
        }
        wrong |= rest % p;
      }
      assertThat(wrong).as("trial %d", trial).isZero();
    }
  }

  private long edge(long limit) {
    long size =
        random.nextBoolean()
            ? random.nextLong(limit + 1)
            : limit - random.nextLong(Math.min(limit, 1 << 16));
    return random.nextBoolean() ? size : -size;
  }
}
