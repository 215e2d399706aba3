package dev.interp.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What went wrong in a run. A side that fails is shown as failed, and the run goes on. */
final class Failures {
  private final List<String> names = new ArrayList<>();

  /** Returns what the work gives, or after a failure the stand-in. */
  <T> T attempt(String name, Supplier<T> work, T standIn) {
    try {
      return work.get();
    } catch (RuntimeException | LinkageError e) {
      System.err.println("Failed: " + name);
      e.printStackTrace(System.err);
      names.add(name);
      return standIn;
    }
  }

  /** Returns the nanoseconds that the timer gives, or NaN. */
  double time(String name, Supplier<Double> timer) {
    return attempt(name, timer, Double.NaN);
  }

  List<String> names() {
    return List.copyOf(names);
  }
}
