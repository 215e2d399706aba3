package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Checks each {@link LargeInput} in a heap of the promised size. */
@Tag("large")
class LimitsTest {
  private static final List<LargeInput> REFUSED = inputs(true);
  private static final List<LargeInput> ACCEPTED = inputs(false);
  private static final Map<String, Process> CHECKS = new HashMap<>();

  @TempDir static Path folder;

  private static List<LargeInput> inputs(boolean refused) {
    return Arrays.stream(LargeInput.values())
        .filter(input -> input.refusal.isEmpty() != refused)
        .toList();
  }

  /** Each check has one thread, so both run side by side. */
  @BeforeAll
  static void startBoth() throws IOException {
    start("512m", REFUSED);
    start("2g", ACCEPTED);
  }

  @AfterAll
  static void stopBoth() {
    CHECKS.values().forEach(Process::destroyForcibly);
  }

  @Test
  void pastALimitTheAnswerIsOneErrorWithAPosition() throws Exception {
    assertThat(reports("512m"))
        .zipSatisfy(
            REFUSED,
            (report, input) ->
                assertThat(report)
                    .matches(input + " (t.interp|p.csv):\\d+:\\d+: error: .*")
                    .containsOnlyOnce("error: ")
                    .contains(input.refusal));
  }

  @Test
  void upToTheLimitsAllIsAccepted() throws Exception {
    assertThat(reports("2g")).isEqualTo(ACCEPTED.stream().map(LargeInput::name).toList());
  }

  private static void start(String heap, List<LargeInput> inputs) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx" + heap, "-cp", System.getProperty("java.class.path")));
    command.add(LargeInput.class.getName());
    inputs.forEach(input -> command.add(input.name()));
    CHECKS.put(
        heap,
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve(heap + ".out").toFile())
            .redirectError(folder.resolve(heap + ".err").toFile())
            .start());
  }

  private static List<String> reports(String heap) throws IOException, InterruptedException {
    assertThat(CHECKS.get(heap).waitFor(10, TimeUnit.MINUTES)).as("the check ends").isTrue();
    assertThat(Files.readString(folder.resolve(heap + ".err")))
        .doesNotContain("Exception in thread");
    return Files.readAllLines(folder.resolve(heap + ".out"));
  }
}
