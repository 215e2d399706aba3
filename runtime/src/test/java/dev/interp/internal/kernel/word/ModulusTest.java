package dev.interp.internal.kernel.word;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.testing.Primes;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ModulusTest {
  /** The bounds of the transforms rest on this, but a product would rarely show it. */
  @Test
  void centersAResidueAroundZero() {
    for (long p : Primes.boundary().filter(p -> p != 2).toArray()) {
      Modulus modulus = new Modulus(p);
      long half = p >>> 1;
      assertEquals(0, modulus.center(0));
      assertEquals(half, modulus.center(half));
      assertEquals(-half, modulus.center(half + 1));
      assertEquals(-1, modulus.center(p - 1));
    }
  }

  /** Powers of two and their neighbours take the most halvings in one step, and the most steps. */
  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void inverts(long p) {
    Modulus modulus = new Modulus(p);
    BigInteger prime = Primes.unsigned(p);
    LongStream sparse =
        LongStream.range(0, 64)
            .map(bit -> 1L << bit)
            .flatMap(n -> LongStream.of(n - 1, n, n + 1, p - n));
    LongStream.concat(sparse, new Random(p).longs(500))
        .map(n -> Long.remainderUnsigned(n, p))
        .forEach(
            a ->
                assertEquals(
                    a == 0 ? 0 : Primes.unsigned(a).modInverse(prime).longValue(),
                    modulus.inverse(a)));
  }
}
