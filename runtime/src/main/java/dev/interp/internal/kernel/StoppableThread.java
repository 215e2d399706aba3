package dev.interp.internal.kernel;

import java.util.concurrent.CancellationException;

/**
 * A thread on which an interrupt ends a long computation. The language server checks on such
 * threads. On any other the library ignores interrupts, as the JDK's arithmetic does.
 */
public final class StoppableThread extends Thread {
  /** Makes a thread that will run {@code work}. */
  public StoppableThread(Runnable work, String name) {
    super(work, name);
  }

  /** Throws {@link CancellationException} if the current thread is one of these and interrupted. */
  public static void poll() {
    if (Thread.currentThread() instanceof StoppableThread thread) {
      Cancellation.check(thread);
    }
  }

  /** To verify a throw the JVM loads the exception's classes, which a short first call notices. */
  private static final class Cancellation {
    static void check(Thread thread) {
      if (thread.isInterrupted()) {
        throw new CancellationException("the computation was interrupted");
      }
    }
  }
}
