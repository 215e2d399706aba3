package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
  @TempDir Path root;

  @Test
  void worksThroughEvenlySpacedPoints() throws IOException {
    List<String> lines = explain("poly f mod 998244353 from 1 values <1, 5, 14, 30, 55, 91>");

    assertThat(lines)
        .containsSubsequence(
            "order 1 4 9 16 25 36",
            "order 2 5 7 9 11",
            "order 3 2 2 2",
            "Order 3 is constant, so the degree is 3.",
            "0 1 1 141417950 -1/120",
            "= x^3/3 + x^2/2 + x/6 (small fractions recognized)",
            "Plan for class F");
    assertThat(lines)
        .last()
        .asString()
        .matches("bounds: no overflow, proved .* leaves \\d\\.\\d\\d bits of headroom");
  }

  @Test
  void unevenPointsHaveNoDifferenceTable() throws IOException {
    assertThat(explain("poly h over Q through <(1,3), (2,5), (4,8), (5,4)>"))
        .contains("0 1 3 -1/12", "h(x) = -5x^3/12 + 11x^2/4 - 10x/3 + 4")
        .noneMatch(line -> line.startsWith("Differences") || line.contains("recognized"));
  }

  @Test
  void negativeDifferencesAreMarkedInAPrimeField() throws IOException {
    assertThat(explain("poly f mod 998244353 from 0 values <9, 7, 5>"))
        .contains("order 1 *-2 *-2")
        .anyMatch(line -> line.startsWith("A number after * is a small fraction"));
  }

  @Test
  void aFormulaIsSampled() throws IOException {
    assertThat(explain("poly s(n) over Q = sum(i in 1..n, i^3)"))
        .contains("y 0 1 9 36 100 225 441", "n 0 1 2 3 4 5 6", "s(n) = n^4/4 + n^3/2 + n^2/4");
  }

  @Test
  void aBasisShowsItsPolynomialsAndTargets() throws IOException {
    assertThat(explain("basis b over Q on 0..2 at 3..4"))
        .containsSubsequence(
            "1 1 -1",
            "l_1(x) = (x - 0)(x - 2) / -1",
            "l_1(x) = -x^2 + 2x",
            "Targets of extend",
            "1 4");
  }

  @Test
  void longTablesAreClipped() throws IOException {
    List<String> lines =
        explain("poly s(n) mod 10^9+7 = sum(i in 1..n, i^500)\nbasis b mod bn254_fr on 1..300");

    assertThat(lines).hasSizeLessThan(70).contains("... 492 more rows", "... 290 more rows");
  }

  @Test
  void theSmallestCasesHaveAnExplanation() throws IOException {
    assertThat(explain("poly z mod 2 through <(0,0), (1,0)>"))
        .contains("Every value is zero.", "z(x) = 0");
    assertThat(explain("poly c over GF(2^1, 3) through <(1,1)>")).contains("c(x) = 1");
  }

  @Test
  void theTermsUseTheDeclaredParameterAndTakeAnArgument() throws IOException {
    assertThat(explain("poly h(t) over Q through <(1,3), (2,5), (4,8), (5,4)>", "--at", "3"))
        .containsSubsequence(
            "= 3 (t - 2)(t - 4)(t - 5) / -12",
            "At t = 3",
            "h(3) = 3 (3 - 2)(3 - 4)(3 - 5) / -12",
            "= -1/2 + 10/3 + 16/3 - 2/3",
            "= 15/2");
    assertThat(explain("poly s(e1) mod 998244353 = 3 * e1^2", "--at", "1/2"))
        .containsSubsequence("s(e1) = 3*e1^2", "+ 3 * (1/2)^2", "= 3/4 = 249561089");
    assertThat(explain("poly s(k) mod 101 = k^20")).contains("s(k) = sum over j of c_j * k^j");
    assertThat(explain("basis b over Q on 0..2", "--at", "4"))
        .contains("l_1(4) = (4 - 0)(4 - 2) / -1 = -8");
  }

  @Test
  void anArgumentMustSuitEveryFieldBeforeAnythingIsPrinted() throws IOException {
    Path file = Files.writeString(root.resolve("a.interp"), "poly a over Q = 1; poly b mod 7 = 1");

    assertThat(interp("explain", file, "--at", "1/7").refusal()).contains("[DivisionByZero]");
    assertThat(interp("explain", file, "--at", "1..4").refusal()).contains("at most 3 arguments");
  }

  @Test
  void aFieldListsEveryMemberOfItsClass() throws IOException {
    String text =
        String.join("\n", explain("field zp mod 998244353\nfield any(q) mod q", "--at", "1"));
    Path file = root.resolve("a.interp");
    List<String> members =
        Pattern.compile("public static long\\S* (\\w+\\()")
            .matcher(interp("compile", file, "-d", "-").out())
            .results()
            .map(member -> member.group(1))
            .toList();

    assertThat(members).contains("shift(");
    assertThat(text)
        .contains(members)
        .contains("Static members of class Zp", "any modulo a prime below 2^31", "new Any(q)");
    assertThat(interp("eval", file, "zp", 1).refusal()).contains("no points until run time");
    assertThat(interp("plot", file, "any", "-o", "-").refusal())
        .contains("no points until run time");
  }

  private List<String> explain(String text, String... options) throws IOException {
    List<Object> words =
        new ArrayList<>(List.of("explain", Files.writeString(root.resolve("a.interp"), text)));
    words.addAll(List.of(options));
    return interp(words.toArray()).results().stream()
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }
}
