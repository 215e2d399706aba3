package dev.interp.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of costly work is charged for, which a small budget shows without a clock. */
class BudgetTest {
  private static final long STEPS = 1_000_000;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "assert 1e19000 == 0",
        "assert 3^40000 == 0",
        "assert 2^20000 / 3^10000 == 0",
        "assert binomial(4000, 2000) == 0",
        "const a = 2^25000 const b = a + a + a + a const c = b const d = b const e = b",
        "poly f mod 2^521-1 = 1",
        "poly f over GF(2^16, 0x1100B) = 1",
        "poly f(x) mod 101 = x assert f(2)^(2^30000 + 1) == f(2)^(2^30000 + 1)",
        "poly f(x) mod 998244353 = x^100000",
        "poly f(x) mod 998244353 = (x + 1)^4000",
        "poly f(x) over GF(2^8, 0x11D) = (x^2 + x + 1)^2000",
        "poly f(x) over Q = (x + 1/3)^300",
        "poly f(x) mod 998244353 = sum(i in 1..x, i^2000)",
        "poly f over Q from 0 values <1, 2, 3, 4, 5, 6, 7, 9> assert f(2^9000) == 0"
      })
  void costlyWorkIsRefused(String text) {
    assertExhausts(STEPS, text);
  }

  @Test
  void manySmallThingsAddUp() {
    assertExhausts(STEPS, "const a = 0" + " + 1".repeat(10_000));
    assertExhausts(STEPS, "poly f(x) mod 1009 = x" + each(200, i -> " + " + i));
    assertExhausts(STEPS, "basis b mod 998244353 on 0..50000");
    assertExhausts(STEPS, "poly f(x) mod 998244353 = x^2000" + " assert f(0) == 0".repeat(100));
  }

  @Test
  void aValueOverQIsChargedByHowScatteredTheNodesAre() {
    String even = "poly f over Q through <" + each(200, i -> "(" + (1000 + i) + "/8, 1), ");
    String scattered = "poly f over Q through <" + each(200, i -> "(" + i + "^9 + 2, 1), ");
    assertThat(Outcome.within(20 * STEPS, even + "> assert f(0) == 1").errors()).isEmpty();
    assertThat(Outcome.within(20 * STEPS, scattered + "> assert f(3) == 1").errors()).isEmpty();
    assertExhausts(20 * STEPS, scattered + "> assert f(0) == 1");
  }

  @Test
  void resultsCountAgainstMemoryOnlyWhileTheyWait() {
    String poly = "poly f(x) mod 2^521-1 = ";
    assertThat(Outcome.of(poly + "(x^65000)^1 + (".repeat(21) + "x" + ")".repeat(21)).errors())
        .singleElement()
        .asString()
        .contains("[LimitExceeded] multiplied out");
    assertThat(Outcome.of(poly + "(x^65000)^1 * 2 + ".repeat(22) + "x").poly().degree())
        .isEqualTo(65000);
  }

  @Test
  void aFieldIsPaidForOnce() {
    String text =
        each(20, i -> " poly f" + i + " mod 2^66-5 = 1 poly g" + i + " over GF(2^8, 0x11D) = 1");
    assertThat(Outcome.within(2 * STEPS, text).sound().declarations()).hasSize(40);
  }

  @Test
  void aFileHoldsThreeDeclarationsOfTheLargestSizeOrSixteenOverQ() {
    IntFunction<String> binary = i -> "basis b" + i + " over GF(2^16, 0x1100B) on 0..65535\n";
    assertThat(Outcome.of(each(5, binary)).linesAndTags()).containsExactly("4 LimitExceeded");
    assertThat(Outcome.of(each(18, i -> "poly f" + i + "(x) over Q = x^599\n")).linesAndTags())
        .containsExactly("17 LimitExceeded");
  }

  @Test
  void pastALimitOnlySmallDeclarationsAreCheckedFurther() {
    String text =
        """
        poly large(x) mod 998244353 = x^20000 degree 1
        poly small(x) mod 998244353 = x^2 degree 1
        const a = 9^9^9
        """;
    assertThat(Outcome.of(text).linesAndTags()).containsExactly("2 WrongDegree", "3 LimitExceeded");
  }

  private static void assertExhausts(long steps, String text) {
    assertThat(Outcome.within(steps, text).errors())
        .singleElement()
        .asString()
        .contains("[LimitExceeded]", "more than the limit of " + steps + " steps");
  }

  private static String each(int count, IntFunction<String> piece) {
    return IntStream.range(0, count).mapToObj(piece).collect(joining());
  }
}
