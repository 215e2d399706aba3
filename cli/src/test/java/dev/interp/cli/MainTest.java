package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String ESCAPE = "\033[";

  @ParameterizedTest
  @ValueSource(strings = {"compile", "check", "eval", "fit", "explain", "plot", "completion"})
  void eachCommandHasHelpWithAnExampleAndCompletion(String command) {
    assertThat(interp("--help").results()).anyMatch(line -> line.startsWith("  " + command));
    assertThat(String.join("\n", interp(command, "--help").results()))
        .containsSubsequence("Usage: interp " + command, "Example", "interp " + command);
    assertThat(interp("help", command)).isEqualTo(interp(command, "-h"));
    assertThat(interp("completion").out()).contains("_picocli_interp_" + command);
  }

  @Test
  void printsItsVersion() {
    assertThat(interp("--version").results())
        .singleElement()
        .asString()
        .matches("interp \\d+\\.\\d+\\.\\d+.*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                               | Give a command: compile, check
          evl                              | Did you mean eval?
          --nope                           | Unknown option: '--nope'
          check                            | Missing required parameter: 'FILE'
          compile a.interp                 | Missing required option
          compile a -d out --package 1a    | '1a' is not a Java package name
          eval a f --nope                  | Unknown option: '--nope'
          explain a f g                    | Unexpected argument: 'g'
          fit                              | Missing required argument
          fit --mod 7 --over Q             | mutually exclusive
          fit --mod 7 --method spline      | 'spline' is none of [differences, gauss
          help nope                        | Unknown subcommand 'nope'
          """)
  void badUsageEndsWithStatus2(String line, String message) {
    Outcome outcome = interp(line.isEmpty() ? new Object[0] : line.split(" "));

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(message, "Usage: interp");
  }

  @Test
  void anImpossibleFileNameIsExplained() {
    assertThat(interp("check", "a\0").err())
        .contains("cannot name such a file")
        .doesNotContain("Exception");
  }

  @Test
  void eachStreamIsColouredOnlyIfItIsATerminal() {
    byte[] none = {};
    Console.Colours results = new Console.Colours(true, false);
    Console.Colours messages = new Console.Colours(false, true);
    String plain = Outcome.run(none, results, "fit", "--mod", "8").err();
    String coloured = Outcome.run(none, messages, "fit", "--mod", "8").err();

    assertThat(coloured).contains(ESCAPE);
    assertThat(coloured.replaceAll("\033\\[[\\d;]*m", "")).isEqualTo(plain);
    assertThat(Outcome.run(none, results, "--help").out()).contains(ESCAPE);
    assertThat(Outcome.run(none, messages, "--help").out()).doesNotContain(ESCAPE);
  }

  @Test
  void aResultThatCannotBeWrittenIsAFailure() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), full, err, new Console.Colours(false, false));

    assertThat(Main.run(console, "--version")).isEqualTo(1);
    assertThat(err.toString(UTF_8))
        .isEqualTo("interp: cannot write to standard output: No space left on device\n");
  }
}
