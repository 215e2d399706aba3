package dev.interp.cli;

import static dev.interp.cli.Outcome.piped;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.cli.fit.Method;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.check.Checker;
import dev.interp.processor.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The working that {@code fit --steps} shows. */
class StepsTest {
  private static final String UNEVEN = "(1,3), (2,5), (4,8), (5,4)";
  private static final String SQUARES = "1 5 14 30 55 91";

  @Test
  void eachMethodShowsWhatATutorialDoes() {
    assertThat(steps(UNEVEN, "--over=Q --at=3 --method=lagrange"))
        .containsSubsequence(
            "f(x) = 3 (x - 2)(x - 4)(x - 5) / ((1 - 2)(1 - 4)(1 - 5))",
            "= 3 (x - 2)(x - 4)(x - 5) / -12",
            "= -1/2 + 10/3 + 16/3 - 2/3",
            "15/2");
    assertThat(steps(UNEVEN, "--over=Q --method=gauss"))
        .containsSubsequence(
            "R3 1 5 25 125 | 4",
            "R3 = R3 - 4 R1 0 0 12 96 | -7",
            "c_2 = (-1 - 42 * (-5/12)) / 6 = 11/4",
            "-5x^3/12 + 11x^2/4 - 10x/3 + 4");
    assertThat(steps(UNEVEN, "--over=Q --method=newton"))
        .containsSubsequence("order 2 -1/6 -11/6", "- 1/6 (x - 1)(x - 2)");
    assertThat(steps(UNEVEN, "--over=Q --method=barycentric --at=4"))
        .containsSubsequence("0 1 3 -1/12", "+ 8 * (-1/6) * M / (x - 4)", "f(4) = 8");
    assertThat(steps(SQUARES, "--over=Q --from=1 --method=differences"))
        .containsSubsequence("order 3 2 2 2", "+ 2 * binomial(t, 3)", "x^3/3 + x^2/2 + x/6");
    assertThat(steps(SQUARES, "--mod=998244353 --from=1 --method=consecutive --at=7"))
        .containsSubsequence(
            "2 3 14 (x - 1)(x - 2) (x - 4)(x - 5)(x - 6) -2! 3!", "2 3 14 30 6 -12", "140");
    assertThat(steps(SQUARES, "--over=Q --from=1"))
        .containsSubsequence("order 4 0 0", "= 1 (x - 2)(x - 3)(x - 4)(x - 5)(x - 6) / -120");
  }

  /** The language's own arithmetic reads each side of "f(x) = ... = ... = value". */
  @ParameterizedTest
  @EnumSource
  void everySideOfTheWorkingHasTheValue(Method method) {
    Random random = new Random(19);
    for (String clause : List.of("over Q", "mod 7", "mod 998244353")) {
      Domain<?> domain = Checker.domain(clause, new Diagnostics()).orElseThrow();
      for (int n = 1; n <= 6; n++) {
        Rational start = Rational.of(random.nextInt(9) - 4, 2);
        Rational step = method == Method.CONSECUTIVE ? Rational.ONE : Rational.of(-2, 3);
        String points =
            IntStream.range(0, n)
                .mapToObj(i -> start.add(step.multiply(Rational.of(i))))
                .map(x -> "(" + x + ", " + Rational.of(random.nextInt(9) - 4, 3) + ")")
                .collect(Collectors.joining(", ", "[", "]"));
        List<String> lines =
            steps(points, "--" + clause.replace(' ', '=') + " --at=-11/5 --method=" + method);
        Object value = domain.element(Rational.parse(lines.get(lines.size() - 1)));
        String working = String.join(" ", lines.subList(0, lines.size() - 1));
        String[] sides = working.substring(working.lastIndexOf(" f(")).split(" = ", -1);

        assertThat(sides).hasSizeGreaterThan(1);
        for (int i = 1; i < sides.length; i++) {
          String side = sides[i].replaceAll("(?<=[\\d)]) ?\\(", " * (");
          Rational exact = Checker.number(side, new Diagnostics()).orElseThrow();
          assertThat((Object) domain.element(exact)).as("%s: %s", points, side).isEqualTo(value);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void longWorkingIsClipped(Method method) {
    String terms =
        new Random(19)
            .ints(60, 0, 999)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
    List<String> lines = steps(terms, "--mod=bn254_fr --from=0 --at=70..79 --method=" + method);

    assertThat(lines).hasSizeLessThan(140).allMatch(line -> line.length() < 160);
    assertThat(lines).filteredOn(line -> line.startsWith("At x")).hasSize(3);
    assertThat(lines).contains("+ ... 52 more terms");
    assertThat(lines.subList(lines.size() - 10, lines.size()))
        .isEqualTo(piped(terms, "fit", "--mod=bn254_fr", "--from=0", "--at=70..79").results());
  }

  @ParameterizedTest
  @EnumSource
  void theZeroPolynomialAndBinaryFieldsHaveWorking(Method method) {
    assertThat(steps("(0, 0), (1, 0)", "--mod=2 --method=" + method)).last().isEqualTo("0");
    assertThat(steps("(2, 6), (3, 5)", "--over=GF(2^8,0x11B) --at=4 --method=" + method))
        .endsWith("= 12", "", "12");
  }

  private static List<String> steps(String input, String options) {
    List<String> line = new ArrayList<>(List.of("fit", "--steps"));
    line.addAll(List.of(options.split(" ", -1)));
    return piped(input, line.toArray()).results().stream()
        .map(text -> text.strip().replaceAll(" +", " "))
        .toList();
  }
}
