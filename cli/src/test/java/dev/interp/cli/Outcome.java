package dev.interp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** How a run ended. Progress lines, which depend on the machine's speed, are left out. */
record Outcome(int status, String out, String err) {
  Outcome {
    // A shell may have sent the messages to standard output.
    out = withoutProgress(out);
    err = withoutProgress(err);
  }

  /** Runs the command in this JVM. */
  static Outcome interp(Object... arguments) {
    return piped("", arguments);
  }

  static Outcome piped(String input, Object... arguments) {
    return run(input.getBytes(UTF_8), new Console.Colours(false, false), arguments);
  }

  static Outcome run(byte[] input, Console.Colours colours, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input), out, err, colours);
    int status =
        Main.run(console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static String withoutProgress(String text) {
    return text.replaceAll("(?m)^interp: .* \\(\\d+ s\\)\n", "");
  }

  /** Returns the lines of a run that must have succeeded without a message. */
  List<String> results() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return out.lines().toList();
  }

  /** Returns the messages of a run that must have refused its input and printed no result. */
  String refusal() {
    assertThat(status).as(err).isEqualTo(1);
    assertThat(out).isEmpty();
    return err;
  }
}
