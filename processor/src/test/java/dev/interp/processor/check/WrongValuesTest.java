package dev.interp.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Source;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A claimed degree that a few mistyped values spoil. */
class WrongValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          over Q from 1 values <1, 5, 14, 30, §56, 91> degree 3          | is 5 over Q, not 3; it would be 3 with 55 in place of 56 at x = 5
          mod 10^9+7 from 0 values <1, 0, §-7, -2> degree 1              | with -1 in place of -7 at x = 2
          over Q through <(4, 2), (1, §(1 + 2)/3), (0, 0), (6, 3)> degree 1 | with 1/2 in place of 1 at x = 1
          mod bn254_fr from 0 values <§8, 1, 2, 3, 4, 9> degree 1        | with 0 in place of 8 at x = 0 and 5 in place of 9 at x = 5
          over GF(2^8, 0x11D) from 0 values <0, 1, 4, 5, §0x11> degree 2 | with 16 in place of 17 at x = 4
          """)
  void namesThemAndItsFixMendsThem(String rest, String words) {
    assertThat(Outcome.refusal("poly f " + rest)).startsWith("[WrongDegree]").endsWith(words);
    String text = "poly f " + rest.replace(Outcome.MARK, "");
    Outcome.of(Outcome.of(text).errors().get(0).fix().orElseThrow().applyTo(text)).sound();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Any one of the five could be the wrong one.
        "<1, 5, 14, 30, 56> degree §3",
        "<1, 5, 15, 30, 56, 91> degree §3",
        // Mended, it would have degree 1.
        "<1, 2, 3, 4, 0, 6> degree §2",
        // The difference vanishes modulo the prime in which the rows are found.
        "<1, 2, 3 + 2^61 - 1, 4, 0, 6> degree §1",
        "<1, 2, 3, 4, 1/(2^61 - 1), 6> degree §1",
        "<0, 0, 0, 1> degree §-1"
      })
  void blamesTheClaimWhereNoFewValuesExplainIt(String rest) {
    assertThat(Outcome.refusal("poly f over Q from 1 values " + rest))
        .startsWith("[WrongDegree]")
        .doesNotContain("would be");
  }

  @Property(tries = 30, seed = "12", shrinking = ShrinkingMode.OFF)
  void findsPlantedErrorsInADataFile(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = random.nextBoolean() ? 44 : 900;
    long[] right = IntStream.range(0, rows).mapToLong(x -> (long) x * x * x - 40L * x).toArray();
    long[] typed = right.clone();
    random
        .ints(1 + random.nextInt(20), 0, rows)
        .forEach(row -> typed[row] += 1 + random.nextInt(99));
    for (String field : List.of("over Q", "mod 2^64-59")) {
      Source source = Source.of("t.interp", "poly f " + field + " through \"p.txt\" degree 3");
      Outcome outcome = Outcome.of(source, name -> Source.of(name, file(typed)));
      assertThat(outcome.errors())
          .singleElement()
          .asString()
          .startsWith("p.txt:")
          .contains("[WrongDegree]");
      assertThat(outcome.errors().get(0).fix().orElseThrow().applyTo(file(typed)))
          .isEqualTo(file(right));
    }
  }

  @Test
  void aCellInAnotherNotationIsNamedButNotRewritten() {
    Source source = Source.of("t.interp", "poly f over Q through \"p.csv\" degree 0");
    for (String cell : List.of("1 234", "1,5", "1/2")) {
      Diagnostic error =
          Outcome.of(source, name -> Source.of(name, "x;y\n1;7\n2;" + cell + "\n3;7\n"))
              .errors()
              .get(0);
      assertThat(error.headline()).startsWith("p.csv:3:3:").contains("with 7 in place of");
      assertThat(error.fix()).isEmpty();
    }
  }

  @Test
  void aSearchThatCostsTooMuchLeavesThePlainError() {
    String values =
        IntStream.range(0, 400).mapToObj(x -> x == 7 ? "0" : "1").collect(joining(", "));
    String text = "poly f mod 998244353 from 0 values <" + values + "> degree 0";
    assertThat(Outcome.within(150_000, text).errors())
        .singleElement()
        .asString()
        .contains("is 399 modulo 998244353, not 0\n");
    assertThat(Outcome.of(text).errors())
        .singleElement()
        .asString()
        .contains("with 1 in place of 0 at x = 7");
  }

  private static String file(long[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(x -> x + " " + values[x] + "\n")
        .collect(joining());
  }
}
