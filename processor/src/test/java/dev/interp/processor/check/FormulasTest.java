package dev.interp.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.field.Rational;
import dev.interp.processor.model.PolyDeclaration;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Polys given by a formula. */
class FormulasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          over Q     | sum(i in 1..n, i^2)              | x^3/3 + x^2/2 + x/6
          over Q     | sum(i in 1..n, 2*i - 1)          | x^2
          over Q     | sum(i in -n..n, i^3)             | 0
          over Q     | sum(i in 1..(n^2 + n)/2, 1)      | x^2/2 + x/2
          over Q     | sum(i in 1..n, n) - n^2 + n^0    | 1
          over Q     | sum(i in 1..3, n/4 * i)          | 3x/2
          over Q     | sum(k in 0..3, (-1)^k * n^k)     | -x^3 + x^2 - x + 1
          mod 7      | sum(i in 1..3, i^6) * n          | 3x
          over Q     | sum(i in 5..4, n)                | 0
          over Q     | sum(i in 5..1, i)                | -9
          over Q     | binomial(n, 2) + binomial(n, -1) | x^2/2 - x/2
          mod 7      | (n + 1)^6 * 7 + n^6              | x^6
          mod 7      | n^7 - n^7 + 14/7 * n             | 2x
          mod 7      | sum(i in 1..n, i^5)              | 6x^6 + 4x^5 + x^4 + 4x^2
          mod 7      | 2^sum(i in 1..4, i)              | 2
          mod 7      | n / sum(i in 1..4, i)            | 5x
          over Q     | 2^65536 * n / 2^65535            | 2x
          over GF(16, 19) | binomial(n, 0)              | 1
          mod 2      | sum(i in 1..n, 1)                | x
          over GF(16, 19) | (n - 1) * (n + 3)           | x^2 + 2x + 3
          over GF(16, 19) | 3*3*n + n*3*3 + 1 + 1       | 0
          mod 7           | sum(i in 1..3, i^600 * n)   | 3x
          over GF(16, 19) | 1 + 1 + n                   | x
          over GF(16, 19) | (1 + 1) + 2^3 * n           | 8x + 2
          """)
  void multipliesOut(String field, String formula, String polynomial) {
    PolyDeclaration<?> poly = Outcome.of("poly f(n) " + field + " = " + formula).poly();
    assertThat(poly.polynomial()).hasToString(polynomial);
    assertThat(poly.points()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sum(i in 1..3, i^1000) == 1 + 2^1000 + 3^1000",
        "sum(i in 1..200, i^700) - sum(i in 1..199, i^700) == 200^700",
        "sum(i in 4..1, i^1000) == -(2^1000 + 3^1000)",
        "sum(i in 4..3, 2^i) == 0",
        "sum(i in 0..999, 2^i) == 2^1000 - 1",
        "sum(i in 1..4, 1/i) == 25/12",
        "sum(k in 0..10, binomial(10, k)) == 1024",
        "sum(i in 1..3, sum(j in 1..i, j^1000)) == 3 + 2 * 2^1000 + 3^1000",
        "sum(i in 1..3, sum(j in 1..i, 2^j)) + square(0) == 22",
        "sum(i in 1..3, square(i)) == 14",
        "sum(i in 1..3, i^2000000) + square(0) == 1 + square(2)^1000000 + square(3)^1000000",
        "sum(i in 1..5, sum(k in 1..3, i^k)) == 15 + 55 + 225"
      })
  void aSumOfFewTermsNeedsNoClosedForm(String equation) {
    Outcome.of("poly square(x) mod 998244353 = x^2 assert " + equation).sound();
  }

  @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
  void agreesWithAddingUpEveryTerm(@ForAll long seed) {
    RandomFormula formula = RandomFormula.of(new Random(seed), 1, 4);
    for (String field : List.of("over Q", "mod 998244353", "mod 2^64-59", "mod 2^89-1")) {
      PolyDeclaration<?> poly = Outcome.of("poly f(v0) " + field + " = " + formula.text()).poly();
      for (int n = -2; n <= 3; n++) {
        BigInteger expected = formula.value().apply(List.of(BigInteger.valueOf(n)));
        assertValue(poly, n, expected, formula.text());
      }
    }
  }

  @Test
  void aLongPolynomialOfAnOuterVariableStaysWhole() {
    String formula = "sum(i in 1..n, sum(j in 1..i, sum(k in 2..i, k^300) * j))";
    BigInteger expected = BigInteger.ZERO;
    for (int i = 1; i <= 4; i++) {
      for (int k = 2; k <= i; k++) {
        expected =
            expected.add(
                BigInteger.valueOf(k).pow(300).multiply(BigInteger.valueOf(i * (i + 1L) / 2)));
      }
    }
    assertValue(Outcome.of("poly f(n) mod 998244353 = " + formula).poly(), 4, expected, formula);
  }

  @Test
  void aChainOfSumsCostsNoMoreThanItsDegreeSuggests() {
    String formula = nest(100, i -> i == 0 ? "n" : "v" + (i - 1), "1");
    // It counts the multisets of 100 out of 3 things.
    assertValue(withinASmallBudget(formula), 3, BigInteger.valueOf(102 * 101 / 2), formula);
  }

  @Test
  void aBodyThatMixesAllVariablesIsNotExponentialInTheirNumber() {
    String total = IntStream.range(0, 30).mapToObj(i -> "v" + i).collect(joining(" + "));
    String formula = nest(30, i -> "n", "(" + total + ")^6");
    // At n = 2, the total is 30 + k in binomial(30, k) of the terms.
    BigInteger expected = BigInteger.ZERO;
    long ways = 1;
    for (int k = 0; k <= 30; k++) {
      expected =
          expected.add(BigInteger.valueOf(30L + k).pow(6).multiply(BigInteger.valueOf(ways)));
      ways = ways * (30 - k) / (k + 1);
    }
    assertValue(withinASmallBudget(formula), 2, expected, formula);
  }

  @Test
  void manyCombinationsOfFewVariablesAreMultipliedOut() {
    String product =
        IntStream.rangeClosed(1, 30).mapToObj(c -> "(i + " + c + "*n + n^2)").collect(joining("*"));
    String formula = "sum(i in 1..n, " + product + ")";
    BigInteger expected = BigInteger.ZERO;
    for (long i = 1; i <= 2; i++) {
      BigInteger term = BigInteger.ONE;
      for (int c = 1; c <= 30; c++) {
        term = term.multiply(BigInteger.valueOf(i + 2L * c + 4));
      }
      expected = expected.add(term);
    }
    assertValue(withinASmallBudget(formula), 2, expected, formula);
  }

  @Test
  void theAllowanceForProductsGrowsAsNeeded() {
    String formula = "sum(i in 1..n, (n - i)^300)";
    assertValue(
        withinASmallBudget(formula), 3, BigInteger.TWO.pow(300).add(BigInteger.ONE), formula);
  }

  private static String nest(int depth, IntFunction<String> upper, String body) {
    return IntStream.range(0, depth)
        .mapToObj(i -> "sum(v" + i + " in 1.." + upper.apply(i) + ", ")
        .collect(joining("", "", body + ")".repeat(depth)));
  }

  private static PolyDeclaration<?> withinASmallBudget(String formula) {
    return Outcome.within(300_000_000, "poly f(n) mod 10^9+7 = " + formula).poly();
  }

  private static <E> void assertValue(
      PolyDeclaration<E> poly, int n, BigInteger exact, String text) {
    E value = poly.evaluate(poly.domain().element(Rational.of(n)));
    assertThat(poly.domain().field().format(value))
        .as("%s at %d %s", text, n, poly.domain().describe())
        .isEqualTo(poly.domain().size().map(exact::mod).orElse(exact).toString());
  }
}
