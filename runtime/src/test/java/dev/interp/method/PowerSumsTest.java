package dev.interp.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import dev.interp.testing.Subject;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerSumsTest {
  @ParameterizedTest
  @MethodSource(Subject.KINDS)
  <E> void agreeWithAddingUp(Subject<E> subject) {
    Oracle<E> oracle = subject.oracle();
    for (int k : new int[] {0, 1, 2, 3, 8, 27}) {
      E sum = oracle.zero();
      for (int n = 0; n < 33; n++) {
        assertEquals(sum, PowerSums.of(subject.field(), n, k));
        sum = oracle.add(sum, oracle.power(oracle.fromInteger(n + 1L), k));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 7, 13, 31})
  void passTheModulusAndTheOrderOfItsUnits(int p) {
    Fp field = Fp.of(p);
    for (int k = 0; k <= 2 * p; k++) {
      BigInteger sum = BigInteger.ZERO;
      for (int n = 0; n <= 3 * p; n++) {
        long expected = sum.mod(BigInteger.valueOf(p)).longValue();
        assertEquals(expected, PowerSums.of(field, n, k));
        assertEquals(expected, PowerSums.of(field.boxed(), n, k));
        sum = sum.add(BigInteger.valueOf(n + 1L).pow(k));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void areTheResiduesOfTheExactSums(long p) {
    for (long n : Primes.extremes(p)) {
      for (int k = 0; n >= 0 && k < 6; k++) {
        BigInteger exact = PowerSums.of(Rational.FIELD, n, k).numerator();
        assertEquals(exact.mod(Primes.unsigned(p)).longValue(), PowerSums.of(Fp.of(p), n, k));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {9998, 9999, Integer.MAX_VALUE})
  void sieveMorePrimesThanOneBatch(int k) {
    BigInteger p = BigInteger.valueOf(Primes.BILLION);
    int n = 6000;
    BigInteger sum = BigInteger.ZERO;
    for (int i = 1; i <= n; i++) {
      sum = sum.add(BigInteger.valueOf(i).modPow(BigInteger.valueOf(k), p));
    }
    assertEquals(sum.mod(p).longValue(), PowerSums.of(Fp.of(Primes.BILLION), n, k));
  }

  /** A composite that the sieve missed would get the right power too, but at a prime's cost. */
  @Test
  void raiseOnlyThePrimesBySquaring() {
    Oracle<Long> plain = Oracle.modulo(Primes.BILLION);
    AtomicInteger products = new AtomicInteger();
    Oracle<Long> counting =
        new Oracle<>(
            0L,
            1L,
            plain.sum(),
            plain.negation(),
            (a, b) -> {
              products.incrementAndGet();
              return plain.multiply(a, b);
            },
            plain.reciprocal());
    int k = 1 << 20;
    assertEquals(PowerSums.of(Fp.of(Primes.BILLION), 961, k), PowerSums.of(counting, 961, k));
    // 0, 1 and the 162 primes up to 961 take 21 products each, and the 798 composites one.
    assertThat(products).hasValueLessThanOrEqualTo(164 * 21 + 798);
  }

  @Tag("long")
  @Test
  void reachTheMillionthPower() {
    Fp field = Fp.of(Primes.BILLION);
    int k = 1_000_000;
    assertEquals(617381606, PowerSums.of(field, 1_000_000_000, k));
    // That n lies next to the modulus, where symmetry leaves six terms. This one needs them all.
    long n = 123_456_789;
    assertEquals(PowerSums.of(field.boxed(), n, k), PowerSums.of(field, n, k));
  }
}
