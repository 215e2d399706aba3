package dev.interp.cli.console;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Says what the command is doing once it has worked for two seconds: every two seconds while the
 * stage keeps changing, and every ten while it does not. Waiting for input is not work.
 */
public final class Progress {
  private static final long QUIET = Duration.ofSeconds(2).toNanos();
  private static final long REPEAT = Duration.ofSeconds(10).toNanos();
  private static final Duration POLL = Duration.ofMillis(100);

  private final Consumer<String> messages;
  private final LongSupplier nanoTime;
  private String stage = "";
  private String shownStage = "";
  private long checkedAt;
  private long worked;
  private long shownAfter;

  Progress(Consumer<String> messages, LongSupplier nanoTime) {
    this.messages = messages;
    this.nanoTime = nanoTime;
  }

  /** Notes that the command is now busy with {@code stage}, such as "checking sums.interp". */
  public synchronized void working(String stage) {
    long now = nanoTime.getAsLong();
    if (!this.stage.isEmpty()) {
      worked += now - checkedAt;
    }
    checkedAt = now;
    this.stage = stage;
  }

  /** Notes that the command waits for input or has finished. */
  public void idle() {
    working("");
  }

  /** Starts the thread that reports, which ends when it is interrupted. */
  Thread watch() {
    Thread watcher = new Thread(this::poll, "interp-progress");
    watcher.setDaemon(true);
    watcher.start();
    return watcher;
  }

  synchronized void reportIfDue() {
    working(stage);
    if (!stage.isEmpty() && worked - shownAfter >= (stage.equals(shownStage) ? REPEAT : QUIET)) {
      messages.accept("interp: " + stage + " (" + Duration.ofNanos(worked).toSeconds() + " s)");
      shownStage = stage;
      shownAfter = worked;
    }
  }

  private void poll() {
    try {
      while (true) {
        Thread.sleep(POLL.toMillis());
        reportIfDue();
      }
    } catch (InterruptedException finished) {
      Thread.currentThread().interrupt();
    }
  }
}
