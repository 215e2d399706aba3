package dev.interp.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.testing.Oracle;
import dev.interp.testing.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FpTest {
  private final Random random = new Random(2);

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void reducesEveryArgumentFirst(long p) {
    Fp field = Fp.of(p);
    Oracle<Long> oracle = Oracle.modulo(p);
    for (long a : Primes.extremes(p)) {
      assertEquals(oracle.add(a, 0L), field.reduce(a));
      assertEquals(oracle.add(a, 0L), field.boxed().reduce(a));
      assertEquals(oracle.negate(a), field.negate(a));
      assertEquals(oracle.multiply(a, oracle.multiply(a, a)), field.power(a, 3));
      for (long b : Primes.extremes(p)) {
        assertEquals(oracle.add(a, b), field.add(a, b));
        assertEquals(oracle.add(a, oracle.negate(b)), field.subtract(a, b));
        assertEquals(oracle.multiply(a, b), field.multiply(a, b));
        if (oracle.add(b, 0L) != 0) {
          assertEquals(oracle.multiply(a, oracle.inverse(b)), field.divide(a, b));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void invertsABatchAndLeavesItAlone(long p) {
    Oracle<Long> oracle = Oracle.modulo(p);
    long[] units = Arrays.stream(Primes.extremes(p)).filter(a -> oracle.add(a, 0L) != 0).toArray();
    long[] given = units.clone();
    assertArrayEquals(
        Arrays.stream(units).map(oracle::inverse).toArray(), Fp.of(p).batchInverse(given));
    assertArrayEquals(units, given);
  }

  /** A quotient estimate is most often wrong where the remainder lies next to 0 or p. */
  @Test
  void multipliesToExtremeRemaindersModuloPrimesOfEverySize() {
    for (int bits = 3; bits <= 64; bits++) {
      for (int i = 0; i < 6; i++) {
        long p =
            (i == 0 ? Primes.above(bits - 1) : BigInteger.probablePrime(bits, random)).longValue();
        Fp field = Fp.of(p);
        Oracle<Long> oracle = Oracle.modulo(p);
        for (long a : Arrays.stream(Primes.residues(p, 40, random)).filter(a -> a != 0).toArray()) {
          long inverse = oracle.inverse(a);
          for (long remainder : new long[] {1, 2, p - 1}) {
            assertEquals(remainder, field.multiply(a, oracle.multiply(remainder, inverse)));
          }
        }
      }
    }
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource(Primes.BOUNDARY)
  void staysRightOnceCompiled(long p) {
    Oracle<Long> oracle = Oracle.modulo(p);
    long[] a = Arrays.copyOf(Primes.extremes(p), 512);
    Arrays.setAll(a, i -> a[i] != 0 ? a[i] : random.nextLong());
    long[] b = Primes.residues(p, a.length, random);
    long[] expected = new long[a.length];
    Arrays.setAll(
        expected, i -> oracle.add(oracle.multiply(a[i], b[i]), oracle.subtract(b[i], a[i])));
    Fp field = Fp.of(p);
    for (int round = 0; round < 400; round++) {
      assertArrayEquals(expected, mix(field, a, b));
    }
  }

  private static long[] mix(Fp field, long[] a, long[] b) {
    long[] result = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      result[i] = field.add(field.multiply(a[i], b[i]), field.subtract(b[i], a[i]));
    }
    return result;
  }

  @Test
  void namesTheValuesInADivisionByZero() {
    Fp field = Fp.of(7);
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> field.divide(3, -14))
        .withMessage("cannot divide 3 by -14, which is zero modulo 7");
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> field.batchInverse(new long[] {1, 2, 21}))
        .withMessage("cannot invert values[2] = 21, which is zero modulo 7");
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> Fp.of(Primes.LAST).inverse(Primes.LAST))
        .withMessage(
            "cannot invert 18446744073709551557, which is zero modulo 18446744073709551557");
  }

  @Test
  void explainsANegativeModulus() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fp.of(-7))
        .withMessage(
            "the modulus 18446744073709551609 (the long -7, read as unsigned) is not prime");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fp.of(0))
        .withMessage("the modulus 0 is not prime");
  }

  @Test
  void isAValue() {
    Fp field = Fp.of(7);
    assertThat(field).isEqualTo(Fp.of(7)).hasSameHashCodeAs(Fp.of(7)).isNotEqualTo(Fp.of(11));
    assertThat(field.boxed())
        .isEqualTo(Fp.of(7).boxed())
        .hasSameHashCodeAs(Fp.of(7).boxed())
        .isNotEqualTo(Fp.of(11).boxed())
        .hasToString("GF(7)");
    assertThat(field.boxed().unboxed()).isSameAs(field);
    assertThat(Fp.of(Primes.LAST).boxed().format(-60L)).isEqualTo("18446744073709551556");
  }
}
