package dev.interp.benchmarks;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** One of the programs in a row. */
public sealed interface Side {
  /** A task that JMH runs in a JVM of its own, unless its library is not installed. */
  record InJmh(Pace pace, Supplier<Task> setUp, BooleanSupplier installed) implements Side {}

  /**
   * A native library, in a program that times itself.
   *
   * @param operations the library's ways to do the work, of which the fastest counts
   * @param problem the bytes that the program reads
   * @param reference the task of Interp's that gives the same results, which is the row's own
   *     unless the library has another code
   */
  record InProgram(
      Library library, List<String> operations, Supplier<byte[]> problem, InJmh reference)
      implements Side {}

  /** The native libraries that have a program in {@code src/main/c}. */
  enum Library {
    FLINT("FLINT"),
    ISAL("ISA-L"),
    NTL("NTL"),
    LEOPARD("Leopard-RS");

    public final String title;

    Library(String title) {
      this.title = title;
    }
  }

  /** How long a task runs. The fastest iteration counts, so the first ones are a warm-up too. */
  enum Pace {
    /** For one loop that allocates little. */
    BRIEF(0, 8, 50, 0),
    STEADY(2000, 6, 80, 192),
    /** For calls of many milliseconds, which allocate megabytes. */
    LONG(2500, 3, 200, 512),
    /** For calls of a third of a second or more, which warm themselves up. */
    SLOW(0, 2, 300, 512);

    /** The longest wait for the JIT, in milliseconds. */
    public final int warmUp;

    public final int iterations;
    public final int millis;

    /** A heap that is touched beforehand, so that no side is timed on page faults; or 0. */
    public final int megabytes;

    Pace(int warmUp, int iterations, int millis, int megabytes) {
      this.warmUp = warmUp;
      this.iterations = iterations;
      this.millis = millis;
      this.megabytes = megabytes;
    }

    public InJmh of(Supplier<Task> setUp) {
      return new InJmh(this, setUp, () -> true);
    }
  }
}
