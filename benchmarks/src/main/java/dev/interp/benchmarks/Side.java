package dev.interp.benchmarks;

import java.util.List;
import java.util.function.Supplier;

/** One of the two programs in a row. */
sealed interface Side {
  /**
   * The work to time. It returns its results, for JMH to consume and for the two sides to match.
   */
  interface Task {
    Object run();
  }

  /** What a side took for one call, and what it returned. */
  record Timing(double nanos, double allocatedBytes, Object result) {}

  /** A task that JMH runs in a JVM of its own, with these flags and iterations. */
  record InJmh(Supplier<Task> setUp, List<String> flags, int iterationMillis) implements Side {}

  /** A program that times itself or is timed from outside. */
  record External(Supplier<Timing> measure) implements Side {}

  /** The heap is fixed and touched beforehand, so that neither side is timed on page faults. */
  static InJmh of(Supplier<Task> setUp) {
    return new InJmh(setUp, List.of("-Xms192m", "-Xmx192m", "-XX:+AlwaysPreTouch"), 200);
  }

  /** For a task that allocates megabytes, and is steady only once the heap has stopped growing. */
  static InJmh bulky(Supplier<Task> setUp, String... flags) {
    return new InJmh(setUp, List.of(flags), 1100);
  }
}
