package dev.interp.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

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

  private Side.Task task;

  /** Builds the inputs and loads the kernel. */
  @Setup
  public void setUp() {
    Row chosen = Suite.ALL.get(row);
    task = ((Side.InJmh) (ours ? chosen.ours() : chosen.theirs())).setUp().get();
  }

  /** Runs the task once. */
  @Benchmark
  public Object run() {
    return task.run();
  }
}
