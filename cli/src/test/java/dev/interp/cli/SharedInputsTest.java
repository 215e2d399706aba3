package dev.interp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.annotations.SerializedName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Inputs of the kinds that people post in questions. They lie beside the checkout; {@code
 * -Dinterp.vectors.required} makes their absence a failure.
 */
class SharedInputsTest {
  private static final Path SHARED = Shell.ROOT.resolve("../shared");

  record Input(
      @SerializedName("in.txt") String text,
      List<String> args,
      @Nullable String out,
      @Nullable String error,
      @Nullable String warning,
      @Nullable String said) {}

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everyInput() throws IOException {
    return tests(SHARED.resolve("inputs.json"));
  }

  @TestFactory
  Stream<DynamicTest> everyLayout() throws IOException {
    return tests(SHARED.resolve("layouts.json"));
  }

  private Stream<DynamicTest> tests(Path file) throws IOException {
    assumeTrue(Files.exists(file) || Boolean.getBoolean("interp.vectors.required"));
    Input[] inputs = new Gson().fromJson(Files.readString(file), Input[].class);
    assertThat(inputs).isNotEmpty();
    return Stream.of(inputs).map(input -> DynamicTest.dynamicTest(input.text(), () -> run(input)));
  }

  private void run(Input input) throws IOException {
    Path file = Files.writeString(folder.resolve("in.txt"), input.text());
    Outcome outcome =
        Outcome.interp(input.args().stream().map(a -> a.equals("in.txt") ? file : a).toArray());
    String headline = outcome.err().lines().findFirst().orElse("").replace(file.toString(), "");
    if (input.said() != null) {
      assertThat(headline).containsPattern("error: |warning: ").containsIgnoringCase(input.said());
    } else if (input.error() != null) {
      outcome.refusal();
      assertThat(headline).contains("error: ", input.error());
    } else if (input.warning() != null) {
      assertThat(outcome).isEqualTo(new Outcome(0, input.out() + "\n", outcome.err()));
      assertThat(headline).contains("warning: ", input.warning());
    } else {
      assertThat(outcome.results()).containsExactly(input.out());
    }
  }
}
