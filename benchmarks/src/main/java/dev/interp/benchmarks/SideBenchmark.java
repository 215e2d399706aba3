package dev.interp.benchmarks;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** JMH's entry to one side of one row of the suite. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class SideBenchmark {
  /** The row's index in the suite. */
  @Param("0")
  public int row;

  /** Whether to run Interp's side. */
  @Param("true")
  public boolean ours;

  /** The {@link #digest} of the results that the other side was compared with. */
  @Param("0")
  public int expected;

  private Side.Task task;

  /** Builds the inputs and loads the kernel. */
  @Setup
  public void setUp() {
    Row chosen = Suite.ALL.get(row);
    task = ((Side.InJmh) (ours ? chosen.ours() : chosen.theirs())).setUp().get();
  }

  /** Fails the measurement if the hot code, on this JVM and its flags, gives other results. */
  @TearDown
  public void check() {
    if (digest(task.run()) != expected) {
      throw new IllegalStateException("wrong results for " + Suite.ALL.get(row).work());
    }
  }

  static int digest(Object results) {
    return Arrays.deepHashCode(new Object[] {results});
  }

  /** Runs the task once. */
  @Benchmark
  public Object run() {
    return task.run();
  }
}
