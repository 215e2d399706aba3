package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.PolyDeclaration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that is well formed, but that its author may have meant otherwise. */
class MisreadingsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "poly f(n) over Q = n*(n+1)§//2",
        "poly f(n) over Q = n*(n+1)§//2\r\nassert f(0) == 0",
        "poly f(n) over Q = n*(n+1)§／／2",
        "poly f(n) over Q = n§//2 + n**2//3 # halves and thirds",
        "poly f(n) over Q = n§//(2*3) degree 1",
        "poly f(n) over Q = n§//2 +\n -3",
        "poly f(n) over Q = n§//-2; assert f(0) == 0",
        "poly f(n) over Q = n§//2 assert g(0) == 0",
        "poly f(n) over Q = n§//k\nconst k = 2",
        "poly f(n) over Q = n§//binomial(4, 2)",
        "poly f(n) over Q = n§//sum(j in 1..3, j)",
        "const P = 7 poly f(n) mod P = n*(n+1)§//2 % P",
        "poly f(n) mod 7 = n*(n+1)§//2 % M",
        "poly f(n) over Q = n§//2*factorial(3)",
        "poly f(n) over Q = n§//2 \\\n + 1",
        "poly f over Q from 0 values np.array([4, 8])§//2",
        "poly f(n) over Q = sum(i in 1..n§//2, i)",
        "poly f over Q from 0 values <1, 10§//3\n>",
        "poly f mod 14§//2 through <(1, 2)>",
        "poly f over Q = 3 assert 3 == f(1)§//f(2)"
      })
  void refusesAFloorDivision(String marked) {
    assertThat(Outcome.refusal(marked)).startsWith("[Syntax] '//'").contains("divide with /");
  }

  @ParameterizedTest
  @ValueSource(strings = {" §// 2", "§// 2", " §//2", "\t§// 2 * 3 // six", " §// k\nconst k = 2"})
  void warnsOfOneWithSpacesAndKeepsItAComment(String rest) {
    String marked = "poly f(n) over Q = n * (n + 1)" + rest;
    assertThat(Outcome.warning(marked)).startsWith("[SuspectComment] '//'");
    assertThat(polynomial(marked)).isEqualTo("x^2 + x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " // 2nd power",
        "//2nd",
        "//1-indexed",
        "//100% sure",
        "//1/2 of it",
        "//squares",
        " // squares",
        " // 1, 4, 9",
        " // 1-indexed",
        " // O(n^2)",
        " // n(n+1)",
        " // 2 degree polynomial",
        " // 2; see above",
        " // 100%",
        " // degree",
        " // mod 7",
        " // 1) first",
        " // 0..9",
        " //",
        "///2",
        "\n// 2",
        "; // 2",
        " # 2",
        " /* a//2 */",
        " // https://oeis.org/A000290",
        " // (see below)",
        " // -----"
      })
  void anOrdinaryCommentIsSilent(String rest) {
    assertThat(Outcome.of("poly squares(n) over Q = n^2" + rest).poly().polynomial())
        .hasToString("x^2");
  }

  @Test
  void aCommentAfterWhatIsNoOperandIsSilent() {
    Outcome.of("poly f over Q // 1\n through <(1, 1), // 1\n (2, 4)//2\n>//3").sound();
  }

  @ParameterizedTest
  @ValueSource(strings = {"10//3", "10 // 3", "10 // ten"})
  void anArgumentNeverHasSuchAComment(String argument) {
    Diagnostics diagnostics = new Diagnostics();
    assertThat(Checker.number(argument, diagnostics)).isEmpty();
    assertThat(Checker.domain("mod 1+" + argument, diagnostics)).isEmpty();
    assertThat(diagnostics.list()).hasSize(2).allMatch(error -> error.message().contains("'//'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<3 §-1 -4>",
        "[-3 §+1]",
        "<1, 2\n§-3>",
        "<0.5 §−1/2>",
        "<0x10\t§-1e3, 2>",
        "<3 # a\n§-1>"
      })
  void refusesASignThatStandsForAComma(String list) {
    for (String start : List.of("poly f over Q from 1 values ", "basis b over Q on ")) {
      assertThat(Outcome.refusal(start + list)).startsWith("[AmbiguousData]").contains("comma");
    }
  }

  @ParameterizedTest
  @CsvSource({"1/2 §-1/3, 1/6", "1 §-2^3, -7"})
  void warnsOfItBesideAFractionOrAPower(String item, String value) {
    String marked = "poly f over Q from 1 values <" + item + ">";
    assertThat(Outcome.warning(marked)).startsWith("[SuspectSign]");
    assertThat(polynomial(marked)).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({
    "10 - 7, 3",
    "10-7, 3",
    "10- 7, 3",
    "10^2 -1, 99",
    "(3 -1), 2",
    "3 -(1), 2",
    "3 - -1, 4"
  })
  void aPlainDifferenceIsSilent(String item, String value) {
    assertThat(Outcome.of("poly f over Q from 1 values <" + item + ">").poly().polynomial())
        .hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sum(i in 1..§n/2, i)                             | 1/2 at n = 1
          sum(i in §(n + 1)/3..n, i)                       | 1/3 at n = 0
          sum(i in 1..§half * n, i)                        | 1/2 at n = 1
          sum(i in 1..§0.5n, i)                            | 1/2 at n = 1
          sum(i in 1..§binomial(n, 5)/2, 1)                | 1/2 at n = 5
          sum(i in 1..n, sum(j in 1..§i*n/2, 1))           | 1/2 at i = 1, n = 1
          sum(i in 1..§sum(j in 1..n, j^2)/2, 1)           | 1/2 at n = 1
          sum(i in 1..sum(j in 1..§n/2, 2), 1)             | 1/2 at n = 1
          """)
  void warnsOfABoundThatIsNoInteger(String formula, String witness) {
    for (String field : List.of("over Q", "mod 998244353")) {
      assertThat(Outcome.warning("const half = 1/2 poly f(n) " + field + " = " + formula))
          .startsWith("[FractionalBound]")
          .contains("integer", witness);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"n*(n+1)/2", "(n^5 - n)/30", "2*n/2", "n*i*(n + i)/2", "binomial(n + i, 3)"})
  void aBoundThatIsAlwaysAnIntegerIsSilent(String bound) {
    Outcome.of("poly f(n) mod 998244353 = sum(i in 1..n, sum(j in 1.." + bound + ", 1))").sound();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poly §aux mod 7 = 1",
        "basis §com_1 mod 7 on 0..1",
        "package a.nul.b poly §f mod 7 = 1"
      })
  void warnsOfANameThatWindowsCannotHold(String marked) {
    assertThat(Outcome.warning(marked)).startsWith("[WindowsName]");
    assertThat(Outcome.of(marked.replace(Outcome.MARK, "")).declarations()).hasSize(1);
    Outcome.of("package auxiliary poly com10 mod 7 = 1").sound();
  }

  private static String polynomial(String marked) {
    Declaration<?> poly = Outcome.of(marked.replace(Outcome.MARK, "")).declarations().get(0);
    return ((PolyDeclaration<?>) poly).polynomial().toString();
  }
}
