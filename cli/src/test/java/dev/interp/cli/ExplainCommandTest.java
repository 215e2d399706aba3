package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    assertThat(lines).last().isNotEqualTo("Plan for class F");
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
        .contains("y 0 1 9 36 100 225 441", "s(x) = x^4/4 + x^3/2 + x^2/4");
  }

  @Test
  void aBasisShowsItsPolynomialsAndTargets() throws IOException {
    assertThat(explain("basis b over Q on 0..2 at 3..4"))
        .containsSubsequence("1 1 -1", "l_1(x) = -x^2 + 2x", "Targets of extend", "1 4");
  }

  @Test
  void longTablesAreClipped() throws IOException {
    List<String> lines =
        explain("poly s(n) mod 10^9+7 = sum(i in 1..n, i^500)\nbasis b mod bn254_fr on 1..300");

    assertThat(lines).hasSizeLessThan(60).contains("... 492 more rows", "... 290 more rows");
  }

  @Test
  void theSmallestCasesHaveAnExplanation() throws IOException {
    assertThat(explain("poly z mod 2 through <(0,0), (1,0)>"))
        .contains("Every value is zero.", "z(x) = 0");
    assertThat(explain("poly c over GF(2^1, 3) through <(1,1)>")).contains("c(x) = 1");
  }

  private List<String> explain(String text) throws IOException {
    return interp("explain", Files.writeString(root.resolve("a.interp"), text)).results().stream()
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }
}
