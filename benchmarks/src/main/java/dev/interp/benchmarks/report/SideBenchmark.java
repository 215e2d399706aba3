package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Side;
import dev.interp.benchmarks.Task;
import dev.interp.benchmarks.suite.Suite;
import java.time.Duration;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** JMH's entry to one side of one row of the suite. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls setUp and run first.
public class SideBenchmark {
  private static final int WINDOW_MILLIS = 200;

  /** Interp first runs plain loops for a while, and the JIT may be idle before it leaves them. */
  private static final int OWN_QUIET_WINDOWS = 3;

  private static final int PEER_QUIET_WINDOWS = 2;

  /** The row's index in the suite. */
  @Param("0")
  public int row;

  /** The side's index in the row. */
  @Param("0")
  public int side;

  /** The checksum of the results that Interp gave in the JVM that runs the suite. */
  @Param("0")
  public long expected;

  /** The most milliseconds to run the task for before it is timed. */
  @Param("0")
  public int warmUp;

  private Task task;
  private Object last;

  /** Builds the inputs, loads the kernel, and runs it until the JIT has little left to do. */
  @Setup
  public void setUp() {
    task = ((Side.InJmh) Suite.ALL.get(row).side(side)).setUp().get();
    long end = System.currentTimeMillis() + warmUp;
    int windows =
        side == 0 || Suite.ALL.get(row).peers().get(side - 1).kind() == Row.Kind.OWN
            ? OWN_QUIET_WINDOWS
            : PEER_QUIET_WINDOWS;
    for (int quiet = 0; quiet < windows && System.currentTimeMillis() < end; ) {
      long before = processorMillis();
      long start = System.currentTimeMillis();
      while (System.currentTimeMillis() - start < WINDOW_MILLIS) {
        last = task.run();
      }
      // Processor time beyond that of this thread is the JIT's, or the collector's.
      long elapsed = System.currentTimeMillis() - start;
      quiet = Math.abs(processorMillis() - before - elapsed) > elapsed / 10 ? 0 : quiet + 1;
    }
  }

  private static long processorMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO).toMillis();
  }

  /** Runs the task once. */
  @Benchmark
  public Object run() {
    last = task.run();
    return last;
  }

  /** Fails the measurement if the hot code, on this JVM and its flags, gave other results. */
  @TearDown
  public void check() {
    requireAgreement(Suite.ALL.get(row), side, expected, task.results(last));
  }

  static void requireAgreement(Row row, int side, long expected, Object results) {
    if (Results.checksum(results) != expected) {
      String name = side == 0 ? "the measured build" : row.peers().get(side - 1).name();
      throw new IllegalStateException("Interp and " + name + " disagree on " + row.work());
    }
  }
}
