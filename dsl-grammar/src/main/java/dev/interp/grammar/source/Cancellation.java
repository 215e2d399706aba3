package dev.interp.grammar.source;

import java.util.concurrent.CancellationException;

/** Lets another thread end a long check, by interrupting the thread that runs it. */
public final class Cancellation {
  private Cancellation() {}

  /**
   * Returns at once unless the current thread is interrupted, which it then stays.
   *
   * @throws CancellationException if it is
   */
  public static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the check was interrupted");
    }
  }
}
