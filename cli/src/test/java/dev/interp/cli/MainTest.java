package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.cli.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String ESCAPE = "\033[";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compile",
        "bundle",
        "check",
        "eval",
        "fit",
        "explain",
        "plot",
        "lsp",
        "completion"
      })
  void eachCommandHasHelpWithAnExampleAndCompletion(String command) {
    assertThat(interp("--help").results()).anyMatch(line -> line.startsWith("  " + command));
    assertThat(String.join("\n", interp(command, "--help").results()))
        .containsSubsequence("Usage: interp " + command, "Example", "interp " + command);
    assertThat(interp("help", command)).isEqualTo(interp(command, "-h"));
    assertThat(interp("completion").out()).contains("_picocli_interp_" + command);
  }

  @Test
  void theServerTakesTheFlagsThatClientsAdd() {
    String pid = "--clientProcessId=" + ProcessHandle.current().parent().orElseThrow().pid();

    // Its input ends without a shutdown.
    assertThat(interp("lsp", "--stdio", pid)).isEqualTo(new Outcome(1, "", ""));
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
          ""                               | Give a command: compile, bundle, check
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
          fit --mod 7 --skip -1            | --skip takes a number of lines
          fit --mod 7 --from 1 --x t       | leave out --x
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
  void aWarningChangesNeitherResultNorStatus(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.interp"), "poly f(n) over Q = 3 * n // 2");
    Outcome checked = interp("check", file);

    assertThat(checked.status()).isZero();
    assertThat(checked.err()).startsWith(file + ":1:26: warning: [SuspectComment]").hasLineCount(3);
    assertThat(interp("eval", file, "f", "2")).isEqualTo(new Outcome(0, "6\n", checked.err()));
    assertThat(interp("compile", file, "-d", folder)).isEqualTo(checked);
    assertThat(folder.resolve("F.java")).exists();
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
