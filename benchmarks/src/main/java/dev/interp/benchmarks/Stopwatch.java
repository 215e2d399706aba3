package dev.interp.benchmarks;

import dev.interp.benchmarks.Side.Timing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Measures rows on one JVM with one set of flags. */
record Stopwatch(Path java, List<String> flags, int forks) {
  private static final int WARM_UPS = 6;
  private static final int MEASUREMENTS = 3;

  /** Both sides of a row, for one call. */
  record Result(Row row, Timing ours, Timing theirs) {
    double ratio() {
      return row.goal().ratio(ours.nanos(), theirs.nanos());
    }
  }

  /** Times both sides, and throws if they should return the same values and do not. */
  Result measure(Row row) {
    Result result = new Result(row, time(row, true), time(row, false));
    if (row.goal() instanceof Row.Faster
        && !Objects.deepEquals(result.ours().result(), result.theirs().result())) {
      throw new IllegalStateException("Interp and " + row.peer() + " disagree on " + row.work());
    }
    return result;
  }

  /** Returns the nanoseconds of the first run of Interp's task in a new JVM. */
  double firstRun(Result measured) {
    ChainedOptionsBuilder once =
        options(measured.row(), true, measured.ours().result())
            .mode(Mode.SingleShotTime)
            .warmupIterations(0)
            .measurementIterations(1);
    return median(run(once.forks(3)));
  }

  Timing time(Row row, boolean ours) {
    Side side = ours ? row.ours() : row.theirs();
    if (side instanceof Side.External external) {
      return external.measure().get();
    }
    // This also compiles the kernel, before the JVM that measures it starts.
    Object values = ((Side.InJmh) side).setUp().get().run();
    TimeValue iteration = TimeValue.milliseconds(((Side.InJmh) side).iterationMillis());
    RunResult result =
        run(
            options(row, ours, values)
                .mode(Mode.AverageTime)
                .forks(forks)
                .warmupIterations(WARM_UPS)
                .warmupTime(iteration)
                .measurementIterations(MEASUREMENTS)
                .measurementTime(iteration)
                .addProfiler(GCProfiler.class));
    double allocated =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    return new Timing(median(result) / row.calls(), allocated / row.calls(), values);
  }

  private ChainedOptionsBuilder options(Row row, boolean ours, Object values) {
    List<String> all = new ArrayList<>(flags);
    all.addAll(((Side.InJmh) (ours ? row.ours() : row.theirs())).flags());
    all.add("-D" + Kernels.FOLDER + "=" + System.getProperty(Kernels.FOLDER));
    return new OptionsBuilder()
        .include(SideBenchmark.class.getName())
        .param("row", String.valueOf(Suite.ALL.indexOf(row)))
        .param("ours", String.valueOf(ours))
        .param("expected", String.valueOf(SideBenchmark.digest(values)))
        .jvm(java.toString())
        .jvmArgs(all.toArray(String[]::new))
        .timeUnit(TimeUnit.NANOSECONDS)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  private static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
