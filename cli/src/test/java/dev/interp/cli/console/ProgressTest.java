package dev.interp.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final List<String> messages = new ArrayList<>();
  private long now;
  private final Progress progress = new Progress(messages::add, () -> now);

  @Test
  void speaksAfterTwoSecondsAndThenSparingly() {
    progress.working("checking");
    pass(1);
    assertThat(messages).isEmpty();
    pass(12);
    progress.working("writing");
    pass(1);

    assertThat(messages)
        .containsExactly(
            "interp: checking (2 s)", "interp: checking (12 s)", "interp: writing (14 s)");
  }

  @Test
  void waitingIsNotWork() {
    progress.working("checking");
    pass(1);
    progress.idle();
    pass(60);
    progress.working("evaluating");
    pass(1);

    assertThat(messages).containsExactly("interp: evaluating (2 s)");
  }

  private void pass(int seconds) {
    for (int i = 0; i < seconds; i++) {
      now += Duration.ofSeconds(1).toNanos();
      progress.reportIfDue();
    }
  }
}
