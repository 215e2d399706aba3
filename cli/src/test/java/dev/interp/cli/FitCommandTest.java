package dev.interp.cli;

import static dev.interp.cli.Outcome.piped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.cli.fit.Method;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FitCommandTest {
  private static final String SHUFFLED_SQUARES = "x,y\n3,14\n1,1\n2,5\n4,30\n6,91\n5,55\n";
  private static final String UNEVEN = "1 3\n2 5\n4 8\n5 4\n";

  @ParameterizedTest
  @EnumSource
  void everyMethodFindsTheSumOfSquares(Method method) {
    assertThat(piped(SHUFFLED_SQUARES, "fit", "--over", "Q", "--method", method).results())
        .containsExactly("x^3/3 + x^2/2 + x/6");
    assertThat(piped(SHUFFLED_SQUARES, "fit", "--mod", "998244353", "--method", method).results())
        .containsExactly("332748118x^3 + 499122177x^2 + 166374059x");
    for (String field : List.of("--over=Q", "--mod=10^9+7", "--mod=goldilocks", "--mod=bn254_fr")) {
      assertThat(
              piped(
                      SHUFFLED_SQUARES,
                      "fit",
                      field,
                      "--method",
                      method,
                      "--at",
                      "100",
                      "--at",
                      "2",
                      "--at",
                      "-1")
                  .results())
          .containsExactly("338350", "5", "0");
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodTakesOnePointAndAWholeField(Method method) {
    assertThat(piped("4 9", "fit", "--over", "Q", "--method", method).results())
        .containsExactly("9");
    assertThat(piped("4 9", "fit", "--over", "Q", "--method", method, "--at", "1").results())
        .containsExactly("9");
    assertThat(
            piped(rows(5, x -> x + " " + x * x), "fit", "--mod", "5", "--method", method).results())
        .containsExactly("x^2");
  }

  @ParameterizedTest
  @EnumSource(names = {"GAUSS", "LAGRANGE", "BARYCENTRIC", "NEWTON", "FAST"})
  void theGeneralMethodsTakeAnyNodes(Method method) {
    assertThat(piped(UNEVEN, "fit", "--over", "Q", "--method", method, "--at", "3").results())
        .containsExactly("15/2");
    assertThat(
            piped("0 0\n1 3\n2 6", "fit", "--over", "GF(2^8, 0x11B)", "--method", method).results())
        .containsExactly("3x");
  }

  @Test
  void nodesMayRunThroughZeroInAPrimeField() {
    assertThat(
            piped("1 1\n-1 1\n0 0", "fit", "--mod", "101", "--method", "CONSECUTIVE", "--at", "9")
                .results())
        .containsExactly("81");
  }

  @Test
  void aMethodThatDoesNotSuitSaysWhy() {
    assertThat(piped(UNEVEN, "fit", "--over", "Q", "--method", "differences").refusal())
        .contains("[UnsuitableMethod]", "evenly spaced nodes, but after x = 2 comes 4 and not 3");
    assertThat(piped("0 0\n2 4\n4 16", "fit", "--mod", "101", "--method", "consecutive").refusal())
        .contains("nodes that go up by 1, but after x = 0 comes 2 and not 1");
    assertThat(
            piped("0 0\n1 3\n2 6", "fit", "--over", "GF(2^8, 0x11B)", "--method", "differences")
                .refusal())
        .contains("in GF(2^k)");
    assertThat(
            piped(rows(10_000, x -> x + " 1"), "fit", "--mod", "998244353", "--method", "gauss")
                .refusal())
        .contains("too long on 10000 points, as its steps grow as n^3; use --method fast");
  }

  @Test
  void badInputIsPlaced() {
    assertThat(piped("1 1\n8 2\n", "fit", "--mod", "7").refusal())
        .startsWith("<stdin>:2:1: error: [DuplicateNode]");
    assertThat(piped("", "fit", "--mod", "7").refusal()).contains("[NoPoints]");
    assertThat(piped(UNEVEN, "fit", "--mod", "561").refusal()).contains("[CompositeModulus]");
    assertThat(piped(UNEVEN, "fit", "--over", "R").refusal()).contains("[Syntax]");
    assertThat(piped(UNEVEN, "fit", "--mod", "7", "--at", "1/7").refusal())
        .contains("[DivisionByZero]");
  }

  @Test
  void aSequenceStartsWhereItIsToldTo() {
    assertThat(piped("1 0 1 4", "fit", "--over", "Q", "--from", "-1").results())
        .containsExactly("x^2");
    assertThat(piped("1\n3", "fit", "--over", "Q", "--from", "-1/2").results())
        .containsExactly("2x + 2");
    assertThat(piped("[6, 0, 1]", "fit", "--mod", "7", "--from", "2^2+2").results())
        .containsExactly("x");
    assertThat(piped("1 0 1 4", "fit", "--over", "Q").refusal()).contains("--from 1");
    assertThat(piped("1 0", "fit", "--over", "Q", "--from", "a").refusal())
        .startsWith("<--from>:1:1: error: [UnknownName]");
    assertThat(piped("1 0 1", "fit", "--mod", "2", "--from", "0").refusal())
        .startsWith("<stdin>:1:5: error: [DuplicateNode]");
  }

  @ParameterizedTest
  @EnumSource
  void aLongTableOverQNeedsOnlyALowDegree(Method method) {
    String table = rows(10_001, x -> x + " " + (long) x * x * (x + 1) / 2);
    assertThat(piped(table, "fit", "--over", "Q", "--method", method).results())
        .containsExactly("x^3/2 + x^2/2");
  }

  @Test
  void aTypingErrorInALongTableIsFound() {
    String terms = rows(2_000, x -> Integer.toString(x == 1500 ? 7 : x * x));
    assertThat(piped(terms, "fit", "--over", "Q", "--from", "0").refusal())
        .startsWith("<stdin>:1501:1: error: ")
        .contains("2250000");
  }

  @Test
  void aDegreeIsCheckedAsInTheLanguage() {
    String terms = "1 5 14 30 56 91 140 204";
    for (String field : List.of("--over=Q", "--mod=998244353")) {
      assertThat(piped(terms, "fit", field, "--from", 1, "--degree", 3).refusal())
          .startsWith("<stdin>:1:11: error: [WrongDegree]")
          .contains("55 in place of 56 at x = 5");
    }
    assertThat(piped(SHUFFLED_SQUARES, "fit", "--over=Q", "--degree", "1+2", "--at", 7).results())
        .containsExactly("140");
    assertThat(piped(SHUFFLED_SQUARES, "fit", "--over=Q", "--degree", 4).refusal())
        .startsWith("<--degree>:1:1: error: [WrongDegree]");
    assertThat(piped("", "fit", "--over=Q", "--degree", "two").refusal()).contains("[UnknownName]");
  }

  @ParameterizedTest
  @EnumSource
  void aRangeGivesARunOfValues(Method method) {
    assertThat(
            piped(
                    SHUFFLED_SQUARES,
                    "fit",
                    "--over=Q",
                    "--method",
                    method,
                    "--at",
                    "-2..1",
                    "--at",
                    "sum(i in 1..4, i)")
                .results())
        .containsExactly("-1", "0", "0", "1", "385");
  }

  @Test
  void aBadRangeIsPlaced() {
    assertThat(piped(UNEVEN, "fit", "--over=Q", "--at", "3..1").refusal())
        .contains("counts upwards");
    assertThat(piped(UNEVEN, "fit", "--over=Q", "--at", "1..5/2").refusal())
        .startsWith("<argument 1>:1:4: error: [NotAnInteger]");
    assertThat(piped(UNEVEN, "fit", "--over=Q", "--at", "1..").refusal()).contains("[Syntax]");
    assertThat(piped(UNEVEN, "fit", "--over=GF(2^4, 19)", "--at", "1..16").refusal())
        .startsWith("<argument 1>:1:4: error: [NotInField]");
  }

  @Test
  void verboseSaysHowManySparePointsConfirmTheDegree() {
    Outcome outcome = piped(SHUFFLED_SQUARES, "fit", "--over=Q", "--at", 7, "--verbose");

    assertThat(outcome.out()).isEqualTo("140\n");
    assertThat(outcome.err())
        .startsWith("read 6 points")
        .endsWith("; degree 3; 2 spare points confirm it\n");
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }
}
