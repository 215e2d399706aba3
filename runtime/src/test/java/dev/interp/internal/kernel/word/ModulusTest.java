package dev.interp.internal.kernel.word;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.testing.Primes;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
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

  /** Barrett's quotient errs most for the largest products, at either end of a length. */
  @Test
  void multipliesAtEveryLength() {
    Random random = new Random(1);
    for (int bits = 2; bits <= Long.SIZE; bits++) {
      long least = 1L << (bits - 1);
      for (long m :
          new long[] {least, least + 1, 2 * least - 1, least | random.nextLong() >>> -bits}) {
        Modulus modulus = new Modulus(m);
        long[] operands =
            LongStream.concat(
                    LongStream.of(0, 1, m - 1, m - 2, m >>> 1),
                    random.longs(12).map(n -> Long.remainderUnsigned(n, m)))
                .toArray();
        for (long a : operands) {
          for (long b : operands) {
            BigInteger sum =
                Primes.unsigned(a).multiply(Primes.unsigned(b)).add(Primes.unsigned(a));
            assertEquals(sum.mod(Primes.unsigned(m)).longValue(), modulus.multiplyAdd(a, b, a));
          }
        }
      }
    }
  }

  /** The last is the least composite that passes the strong test to 2, 7 and 61. */
  @Test
  void tellsPrimesOnBothSidesOfTheChangeOfBases() {
    Stream.of(
            LongStream.range(2, 3000),
            LongStream.range((1L << 32) - 300, (1L << 32) + 300),
            LongStream.of(4_759_123_141L))
        .flatMapToLong(numbers -> numbers)
        .forEach(
            n ->
                assertEquals(
                    BigInteger.valueOf(n).isProbablePrime(64), new Modulus(n).isPrime(), "" + n));
  }
}
