package dev.interp.benchmarks.report;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** What went wrong in a run. A side that fails is shown as failed, and the run goes on. */
final class Failures {
  private final List<String> names = new CopyOnWriteArrayList<>();

  /** Returns what the work gives, or after a failure the stand-in. */
  <T> T attempt(String name, Supplier<T> work, T standIn) {
    try {
      return work.get();
    } catch (RuntimeException | LinkageError e) {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      add(name, trace.toString());
      return standIn;
    }
  }

  void run(String name, Runnable work) {
    attempt(
        name,
        () -> {
          work.run();
          return true;
        },
        false);
  }

  /** Returns the nanoseconds that the timer gives, or NaN. */
  double time(String name, Supplier<Double> timer) {
    return attempt(name, timer, Double.NaN);
  }

  void add(String name, String reason) {
    System.err.println("Failed: " + name + "\n" + reason);
    names.add(name);
  }

  List<String> names() {
    return List.copyOf(names);
  }
}
