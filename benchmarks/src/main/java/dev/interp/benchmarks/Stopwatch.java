package dev.interp.benchmarks;

import dev.interp.benchmarks.Side.Timing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BinaryOperator;
import java.util.function.Function;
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
  private static final int ITERATIONS = 8;

  /** A function of one argument allocates nothing and is compiled at once. */
  private static final int SHORT_ITERATION_MILLIS = 80;

  /** Both sides of a row, for one call. */
  record Result(Row row, Timing ours, Timing theirs) {
    double ratio() {
      return row.goal().ratio(ours.nanos(), theirs.nanos());
    }
  }

  /** Times both sides, and throws if they should return the same values and do not. */
  List<Result> measure(List<Row> rows) {
    return inPasses(
        rows,
        this::once,
        (a, b) -> new Result(a.row(), faster(a.ours(), b.ours()), faster(a.theirs(), b.theirs())));
  }

  /** Times Interp's side alone. */
  List<Timing> ours(List<Row> rows) {
    return inPasses(rows, row -> time(row, true), Stopwatch::faster);
  }

  /** Each fork is a pass over all rows, so that one busy spell of the host cannot spoil a row. */
  private <T> List<T> inPasses(List<Row> rows, Function<Row, T> timer, BinaryOperator<T> best) {
    List<T> results = new ArrayList<>(rows.stream().map(timer).toList());
    for (int fork = 1; fork < forks; fork++) {
      for (int i = 0; i < rows.size(); i++) {
        results.set(i, best.apply(results.get(i), timer.apply(rows.get(i))));
      }
    }
    return results;
  }

  private Result once(Row row) {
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
    return fastest(run(once.forks(3)));
  }

  private Timing time(Row row, boolean ours) {
    Side side = ours ? row.ours() : row.theirs();
    if (side instanceof Side.External external) {
      return external.measure().get();
    }
    // This also compiles the kernel, before the JVM that measures it starts.
    Object values = ((Side.InJmh) side).setUp().get().run();
    int millis = row.calls() > 1 ? SHORT_ITERATION_MILLIS : ((Side.InJmh) side).iterationMillis();
    RunResult result =
        run(
            options(row, ours, values)
                .mode(Mode.AverageTime)
                .forks(1)
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(2L * millis))
                .measurementIterations(ITERATIONS)
                .measurementTime(TimeValue.milliseconds(millis))
                .addProfiler(GCProfiler.class));
    double allocated =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
            .getStatistics()
            .getMin();
    return new Timing(fastest(result) / row.calls(), allocated / row.calls(), values);
  }

  private ChainedOptionsBuilder options(Row row, boolean ours, Object values) {
    List<String> all = new ArrayList<>(flags);
    if (row.calls() == 1) {
      all.addAll(((Side.InJmh) (ours ? row.ours() : row.theirs())).flags());
    }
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

  private static Timing faster(Timing a, Timing b) {
    return a.nanos() <= b.nanos() ? a : b;
  }

  private static double fastest(RunResult result) {
    return result.getPrimaryResult().getStatistics().getMin();
  }

  private static RunResult run(ChainedOptionsBuilder options) {
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
