package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static dev.interp.cli.Outcome.piped;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.cli.console.Console;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvalCommandTest {
  private Path file;

  @BeforeEach
  void declare(@TempDir Path root) throws IOException {
    file =
        Files.writeString(
            root.resolve("a.interp"),
            """
            poly f mod 998244353 from 1 values <1, 5, 14, 30, 55, 91>
            poly h over Q through <(1,3), (2,5), (4,8), (5,4)>
            poly same_x(x) mod goldilocks = x
            poly wide(x) mod 2^127 - 1 = x^2
            poly triple over GF(2^8, 0x11B) through <(0,0), (1,3)>
            basis b mod 7 on 0..3
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "f, 100, 338350",
    "f, -3, 998244348",
    "f, 998244353+10^2, 338350",
    "h, 3, 15/2",
    "h, -1/2, 205/32",
    "h, -0.5, 205/32",
    "same_x, -1, 18446744069414584320",
    "SameX, -(2), 18446744069414584319",
    "wide, 2^63, 85070591730234615865843651857942052864",
    "triple, 0x80, 155"
  })
  void printsTheSameForAnArgumentAndForInput(String name, String x, String value) {
    assertThat(interp("eval", file, name, x).results()).containsExactly(value);
    assertThat(piped(x, "eval", file, name).results()).containsExactly(value);
  }

  @Test
  void readsInputAsAnySystemSavesIt() {
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      byte[] input = "\uFEFF1\r\n\r\n 2\t3\r1 + 3\n7 -2".getBytes(charset);

      assertThat(Outcome.run(input, new Console.Colours(false, false), "eval", file, "f").results())
          .containsExactly("1", "5", "14", "30", "140", "998244352");
    }
  }

  @Test
  void readsSignsAndSpacesAsTheLanguageDoes() {
    assertThat(piped("5\u00A0\u2212 2\u3000\uFF14", "eval", file, "f").results())
        .containsExactly("14", "30");
  }

  @Test
  void noInputGivesNoValues() {
    assertThat(interp("eval", file, "f").results()).isEmpty();
  }

  @Test
  void badArgumentsAreAllReportedBeforeAnyValue() {
    assertThat(interp("eval", file, "f", "1", "2^", "1/998244353").refusal())
        .contains("<argument 2>:1:3: error: [Syntax]", "<argument 3>:1:1: error: [DivisionByZero]");
    assertThat(interp("eval", file, "triple", "256").refusal()).contains("[NotInField]");
  }

  @Test
  void inputStopsAtItsFirstBadArgument() {
    Outcome outcome = piped("1\n2  oops\n3", "eval", file, "f");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEqualTo("1\n5\n");
    assertThat(outcome.err()).startsWith("<stdin>:2:4: error: [UnknownName]");
  }

  @ParameterizedTest
  @CsvSource({"10//3, //", "10 // 3, //", "1 << 61, 2^", "10 % 3, %"})
  void anotherLanguagesOperatorGivesNoValue(String x, String message) {
    assertThat(interp("eval", file, "f", x).refusal().lines().findFirst().orElseThrow())
        .contains(message);
    assertThat(piped(x, "eval", file, "f").refusal().lines().findFirst().orElseThrow())
        .contains(message);
  }

  @Test
  void anEndlessArgumentIsRefused() {
    assertThat(piped("1".repeat(200_000), "eval", file, "f").refusal())
        .contains("line 1 has an argument of over");
  }

  @Test
  void needsAPolynomialThatIsDeclared() {
    assertThat(interp("eval", file, "g", "1").refusal())
        .contains("does not declare 'g'; it declares f, h,");
    assertThat(interp("eval", file, "b", "1").refusal()).contains("'b' is a basis");
  }

  @Test
  void takesARange() {
    assertThat(interp("eval", file, "f", "1..3", "100").results())
        .containsExactly("1", "5", "14", "338350");
  }

  @Test
  void overQEveryCommandHoldsAnArgumentToTheLimitOfAnAssertion() throws IOException {
    String huge = "2^65536";
    Files.writeString(file, "poly p(x) over Q = (x+1)^16\npoly q(x) over Q = (x+1)^14");
    String points = "1 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0";

    for (Outcome outcome :
        List.of(
            interp("eval", file, "p", huge),
            interp("eval", file, "p", "0.." + huge),
            piped("1/" + huge, "eval", file, "p"),
            interp("explain", file, "--at", huge),
            interp("plot", file, "p", "--at", huge, "-o", "-"),
            interp("plot", file, "p", "--range", "0.." + huge, "-o", "-"),
            piped(points, "fit", "--over", "Q", "--from", 0, "--at", huge))) {
      assertThat(outcome.refusal()).contains("[LimitExceeded] the value here may be longer");
    }
    assertThat(interp("eval", file, "q", huge).results())
        .containsExactly(BigInteger.ONE.shiftLeft(65536).setBit(0).pow(14).toString());
  }
}
