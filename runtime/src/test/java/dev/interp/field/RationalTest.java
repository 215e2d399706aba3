package dev.interp.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RationalTest {
  private final Random random = new Random(3);

  @Test
  void keepsLowestTermsAndAPositiveDenominator() {
    for (int i = 0; i < 300; i++) {
      BigInteger common = new BigInteger(i, random).add(BigInteger.ONE);
      BigInteger n = new BigInteger(random.nextInt(200), random).multiply(common);
      BigInteger d = new BigInteger(random.nextInt(200), random).setBit(0).multiply(common);
      Rational r = Rational.of(n, d.negate());
      assertEquals(n.negate().divide(n.gcd(d)), r.numerator());
      assertEquals(d.divide(n.gcd(d)), r.denominator());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-3, -3",
    "+007, 7",
    "30/4, 15/2",
    "-0.250, -1/4",
    "-0, 0",
    "0/5, 0",
    "6/3, 2",
    "1_000, 1000",
    "-0Xf_F, -255",
    "0xE/0b11, 14/3",
    ".5, 1/2",
    "1900., 1900",
    "1.e2, 100",
    "2.5E-1, 1/4",
    "1e+0_3, 1000",
    "1.5/2, 3/4",
    "010, 10"
  })
  void readsAndPrints(String text, String printed) {
    assertThat(Rational.parse(text)).hasToString(printed).isEqualTo(Rational.parse(printed));
    assertThat(Rational.parse(text).isInteger()).isEqualTo(!printed.contains("/"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "1/",
        "1/0",
        "1/-2",
        ".",
        "-",
        "--1",
        "1_",
        "_1",
        "1._5",
        "0x",
        "0x_1",
        "0b2",
        "1e",
        "1e100001",
        "1e-99999999999",
        "1/2/3",
        " 1",
        "\u0661"
      })
  void refusesOtherText(String text) {
    assertThatExceptionOfType(NumberFormatException.class)
        .isThrownBy(() -> Rational.parse(text))
        .withMessageContaining('"' + text + '"');
  }

  @Test
  void takesDecimalsOfAnyScale() {
    assertThat(Rational.of(new BigDecimal("12E+3"))).isEqualTo(Rational.of(12_000));
    assertThat(Rational.of(new BigDecimal("-12E-3"))).isEqualTo(Rational.of(-3, 250));
  }

  @Test
  void holdsDoublesExactlyAndRoundsToTheNearestWithTiesToEven() {
    DoubleStream edges =
        DoubleStream.of(
                Double.MIN_VALUE, Double.MIN_NORMAL, 2 * Double.MIN_NORMAL, 1, 0x1p52, 0x1p53)
            .flatMap(x -> DoubleStream.of(Math.nextDown(x), x));
    DoubleStream others =
        random.longs(300, 0, 0x7FE0_0000_0000_0000L).mapToDouble(Double::longBitsToDouble);
    for (double x : DoubleStream.concat(edges, others).toArray()) {
      double next = Math.nextUp(x);
      Rational exact = Rational.ofDouble(x);
      assertEquals(Rational.of(new BigDecimal(x)), exact);
      assertEquals(exact.negate(), Rational.ofDouble(-x));
      assertEquals(x, exact.doubleValue());
      assertEquals(-next, Rational.ofDouble(-next).doubleValue());
      Rational gap = Rational.ofDouble(next).subtract(exact);
      assertEquals(x, exact.add(gap.multiply(Rational.of(499, 999))).doubleValue());
      assertEquals(next, exact.add(gap.multiply(Rational.of(500, 999))).doubleValue());
      double even = (Double.doubleToLongBits(x) & 1) == 0 ? x : next;
      assertEquals(even, exact.add(gap.multiply(Rational.of(1, 2))).doubleValue());
    }
  }

  @Test
  void overflowsAndUnderflowsAsDoublesDo() {
    Rational tie = Rational.ofDouble(Double.MAX_VALUE).add(Rational.of(2).pow(970));
    assertEquals(Double.POSITIVE_INFINITY, tie.doubleValue());
    assertEquals(Double.MAX_VALUE, tie.subtract(Rational.ONE).doubleValue());
    assertEquals(Double.NEGATIVE_INFINITY, Rational.of(-3).pow(5001).doubleValue());
    assertEquals(0.0, Rational.of(3).pow(-5001).doubleValue());
    assertThatIllegalArgumentException().isThrownBy(() -> Rational.ofDouble(Double.NaN));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rational.ofDouble(Double.NEGATIVE_INFINITY))
        .withMessage("-Infinity is not a rational number");
  }

  @Test
  void namesTheValuesInADivisionByZero() {
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> Rational.of(5, 0))
        .withMessage("cannot divide 5 by 0");
    assertThatExceptionOfType(ArithmeticException.class)
        .isThrownBy(() -> Rational.of(1, 2).divide(Rational.ZERO))
        .withMessage("cannot divide 1/2 by 0");
  }

  @Test
  void isAnOrderedValue() {
    Rational half = Rational.of(1, 2);
    assertThat(half)
        .isEqualTo(Rational.of(-2, -4))
        .hasSameHashCodeAs(Rational.of(-2, -4))
        .isEqualByComparingTo(Rational.of(2, 4))
        .doesNotHaveSameHashCodeAs(Rational.of(1, 3))
        .doesNotHaveSameHashCodeAs(Rational.of(3, 2))
        .isNotEqualTo(Rational.of(1, 3))
        .isNotEqualTo(Rational.of(3, 2))
        .isGreaterThan(Rational.of(3, 7))
        .isGreaterThan(Rational.of(-1))
        .isLessThan(Rational.of(4, 7));
    assertThat(Rational.FIELD).hasToString("Q");
  }
}
