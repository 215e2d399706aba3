package dev.interp.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.interp.testing.Primes;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BigFpTest {
  private static final BigInteger P = Primes.below(255);
  private static final BigFp FIELD = BigFp.of(P);

  @Test
  void reducesEveryArgumentFirst() {
    List<BigInteger> numbers =
        Stream.of(BigInteger.ZERO, P, P.negate(), P.shiftLeft(1), P.pow(3).negate())
            .flatMap(n -> Stream.of(n.subtract(BigInteger.ONE), n, n.add(BigInteger.TWO)))
            .toList();
    for (BigInteger a : numbers) {
      assertEquals(a.mod(P), FIELD.reduce(a));
      assertEquals(a.negate().mod(P), FIELD.negate(a));
      assertEquals(a.pow(3).mod(P), FIELD.power(a, 3));
      for (BigInteger b : numbers) {
        assertEquals(a.add(b).mod(P), FIELD.add(a, b));
        assertEquals(a.subtract(b).mod(P), FIELD.subtract(a, b));
        assertEquals(a.multiply(b).mod(P), FIELD.multiply(a, b));
      }
    }
  }

  @Test
  void namesTheValuesInADivisionByZero() {
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> FIELD.inverse(P.negate()))
        .withMessage("cannot invert -" + P + ", which is zero modulo " + P);
  }

  @Test
  void isAValue() {
    assertThat(FIELD)
        .isEqualTo(BigFp.of(P))
        .hasSameHashCodeAs(BigFp.of(P))
        .isNotEqualTo(BigFp.of(BigInteger.TWO))
        .hasToString("GF(" + P + ")");
    assertThat(FIELD.format(BigInteger.TEN)).isEqualTo("10");
  }
}
