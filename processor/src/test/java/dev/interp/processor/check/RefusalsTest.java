package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Limits;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each way in which a source is refused, with its tag, its place and its words. */
class RefusalsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/check/refusals.txt", delimiter = '|', quoteCharacter = '`')
  void pointsAtTheCause(String marked, String tag, String cause) {
    assertThat(Outcome.refusal(marked)).startsWith("[" + tag + "] ").contains(cause);
  }

  @Test
  void showsTheLineWithACaret() {
    Outcome outcome = Outcome.of("\n\npoly f mod 998244353 through <(1,1), (2,5), (998244354,7)>");
    assertThat(outcome.errors())
        .extracting(Diagnostic::render)
        .containsExactly(
            """
            t.interp:3:46: error: [DuplicateNode] x = 998244354 and x = 1 (line 3, column 32) \
            are equal modulo 998244353
            poly f mod 998244353 through <(1,1), (2,5), (998244354,7)>
                                                         ^\
            """);
  }

  @Test
  void reportsEveryIndependentErrorAndKeepsTheSoundDeclarations() {
    Outcome outcome =
        Outcome.of(
            """
            poly a mod 7 through <(1,1) (2,2)>
            poly b mod 15 through <(1/0, 1), (2, nothing)>
            poly c mod 7 through <(1,1/7), (8,2), (15,3)> degree 1/2
            poly good mod 7 from 0 values <1, 2>
            basis d mod 7 on <1, 1> at 3..2
            poly e mod 7 from 0 values <1, 2>
            assert e(0) == 2
            assert good(1) == 2
            assert 1/0 == unknown
            basis f mod 8 on <1/0> at <>
            poly g mod 9 from 0 values <>
            """);
    assertThat(String.join(", ", outcome.linesAndTags()))
        .isEqualTo(
            "1 Syntax, 2 CompositeModulus, 2 DivisionByZero, 2 UnknownName, 3 DivisionByZero,"
                + " 3 DuplicateNode, 3 DuplicateNode, 3 NotAnInteger, 5 DuplicateNode, 5 NoPoints,"
                + " 7 AssertionFailed, 9 DivisionByZero, 9 UnknownName, 10 CompositeModulus,"
                + " 10 DivisionByZero, 10 NoPoints, 11 CompositeModulus, 11 NoPoints");
    assertThat(outcome.names()).containsExactly("good");
  }

  @Test
  void whatDependsOnAnErrorRaisesNoOther() {
    Outcome outcome =
        Outcome.of(
            """
            const p = 1 +* 2
            const q = 1/0
            poly f mod p through <(1,1)>
            poly g mod 7 through <(q,1)> degree 0
            poly h mod 7 through
            assert f(1) == g(1)
            assert h(1) == q
            """);
    assertThat(outcome.linesAndTags()).containsExactly("1 Syntax", "2 DivisionByZero", "5 Syntax");
    assertThat(outcome.declarations()).isEmpty();
  }

  @Test
  void aBadPackageLeavesNoDeclaration() {
    assertThat(Outcome.of("package int poly f mod 7 = 1").declarations()).isEmpty();
  }

  @Test
  void capsTheErrors() {
    for (String text :
        List.of(
            "const a = *\n".repeat(500),
            "const a = 1\n".repeat(500),
            "basis b mod 1009 on <" + "1, ".repeat(500) + ">")) {
      assertThat(Outcome.of(text).linesAndTags())
          .hasSize(Limits.ERRORS_SHOWN + 1)
          .endsWith("TooManyErrors");
    }
  }
}
