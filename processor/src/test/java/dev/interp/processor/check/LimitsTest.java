package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks each {@link LargeInput} in a heap of the promised size. */
@Tag("large")
class LimitsTest {
  @TempDir Path folder;

  @Test
  void pastALimitTheAnswerIsOneErrorWithAPosition() throws Exception {
    List<LargeInput> inputs =
        Arrays.stream(LargeInput.values()).filter(input -> !input.refusal.isEmpty()).toList();
    assertThat(reports("512m", inputs))
        .zipSatisfy(
            inputs,
            (report, input) ->
                assertThat(report)
                    .matches(input + " (t.interp|p.csv):\\d+:\\d+: error: .*")
                    .containsOnlyOnce("error: ")
                    .contains(input.refusal));
  }

  @Test
  void upToTheLimitsAllIsAccepted() throws Exception {
    List<LargeInput> inputs =
        Arrays.stream(LargeInput.values()).filter(input -> input.refusal.isEmpty()).toList();
    assertThat(reports("2g", inputs)).isEqualTo(inputs.stream().map(LargeInput::name).toList());
  }

  private List<String> reports(String heap, List<LargeInput> inputs)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path")));
    command.add(LargeInput.class.getName());
    inputs.forEach(input -> command.add(input.name()));
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("the check ends").isTrue();
    } finally {
      process.destroyForcibly();
    }
    assertThat(Files.readString(errors)).doesNotContain("Exception in thread");
    return Files.readAllLines(output);
  }
}
