package dev.interp.method;

import static dev.interp.field.Rational.FIELD;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.poly.Poly;
import dev.interp.testing.Primes;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class KnownValuesTest {
  private static final long[] SQUARE_SUMS = {1, 5, 14, 30, 55, 91};

  @Test
  void theDifferencesOfTheSumsOfSquares() {
    Fp field = Fp.of(Primes.NTT);
    assertThat(FiniteDifferences.table(field, SQUARE_SUMS))
        .isDeepEqualTo(
            new long[][] {SQUARE_SUMS, {4, 9, 16, 25, 36}, {5, 7, 9, 11}, {2, 2, 2}, {0, 0}, {0}});
    assertThat(FiniteDifferences.degree(field, SQUARE_SUMS)).isEqualTo(3);
    assertThat(Consecutive.evaluate(field, 1, SQUARE_SUMS, 100)).isEqualTo(338350);
    assertThat(FiniteDifferences.interpolate(FIELD, Rational.ONE, Rational.ONE, q(SQUARE_SUMS)))
        .hasToString("x^3/3 + x^2/2 + x/6");
  }

  @Test
  void fourPointsOverQ() {
    List<Rational> xs = q(1, 2, 4, 5);
    List<Rational> ys = q(3, 5, 8, 4);
    assertThat(Lagrange.evaluate(FIELD, xs, ys, Rational.of(3))).isEqualTo(Rational.of(15, 2));
    assertThat(Weights.of(FIELD, xs)).hasToString("[-1/12, 1/6, -1/6, 1/12]");
    assertThat(Newton.dividedDifferences(FIELD, xs, ys)).hasToString("[3, 2, -1/6, -5/12]");
  }

  /** Over Q the degree is first guessed modulo 2^61 - 1, and these points mislead that guess. */
  @Test
  void theDegreeOverQDoesNotDependOnAnyPrime() {
    long p = (1L << 61) - 1;
    assertThat(Poly.interpolate(FIELD, q(0, 1, 2), q(0, p, 2 * p))).hasToString(p + "x");
    assertThat(Lagrange.degree(FIELD, q(0, 1, 2, 3, 4, 5), q(0, 1, 2, 3, 4, 5 + p))).isEqualTo(5);
    assertThat(Lagrange.degree(FIELD, q(0, 1, 2, 3), q(0, 1, 2 + p, 3 + 3 * p))).isEqualTo(2);
    assertThat(Lagrange.degree(FIELD, q(0, p, 1), q(0, p, 1))).isEqualTo(1);
    assertThat(Lagrange.degree(FIELD, q(0, 1), List.of(Rational.of(1, p), Rational.ONE))).isOne();
  }

  private static List<Rational> q(long... integers) {
    return Arrays.stream(integers).mapToObj(Rational::of).toList();
  }
}
