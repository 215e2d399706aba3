package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Side;
import dev.interp.benchmarks.Side.Pace;
import dev.interp.benchmarks.Task;
import dev.interp.benchmarks.report.Comparison.Ratio;
import dev.interp.benchmarks.suite.Suite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times the sides of rows, and fails one that gives other results than Interp. */
final class Stopwatch {
  /** Native code needs no warm-up. */
  private static final int PROGRAM_MILLIS = 400;

  private final Jvm jvm;
  private final Programs programs;
  private final int forks;
  private final boolean quick;
  private final Failures failures;
  private final Map<Side.InJmh, Long> checksums = new HashMap<>();
  private final Map<Row, Comparison> comparisons = new HashMap<>();

  /** A quick stopwatch calls each side about once. */
  Stopwatch(Jvm jvm, Programs programs, int forks, boolean quick, Failures failures) {
    this.failures = failures;
    this.jvm = jvm;
    this.programs = programs;
    this.forks = forks;
    this.quick = quick;
  }

  /** Compiles the classes of a row, so that no JVM that is measured runs the compiler. */
  static void prepare(Row row) {
    Objects.requireNonNull(row.ours().setUp().get());
    for (Row.Peer peer : row.peers()) {
      if (peer.kind() == Row.Kind.OWN && peer.side() instanceof Side.InJmh own) {
        Objects.requireNonNull(own.setUp().get());
      }
    }
  }

  /** Times the sides in turns. A row that two tables show is timed once. */
  Comparison compare(Row row) {
    return comparisons.computeIfAbsent(row, this::measure);
  }

  /**
   * Returns the nanoseconds of Interp's call, from an earlier table of this run if one has the row.
   */
  double usual(Row row) {
    Comparison known = comparisons.get(row);
    return known == null ? inEach(row, List.of(jvm))[0] : known.nanos();
  }

  /** Returns the nanoseconds of Interp's call in each JVM, timed in turns. */
  double[] inEach(Row row, List<Jvm> jvms) {
    return fastestOfForks(
        jvms.size(), i -> failures.time(row.work(), () -> nanos(row, 0, jvms.get(i))));
  }

  /** The time and the allocation of a call that is compiled. */
  record Profile(double nanos, double bytes) {}

  Profile profile(Row row) {
    return failures.attempt(row.work(), () -> profiled(row), new Profile(Double.NaN, Double.NaN));
  }

  private Profile profiled(Row row) {
    RunResult result = time(jvm, options(jvm, row, 0).addProfiler(GCProfiler.class));
    double bytes =
        Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
            .getStatistics()
            .getMin();
    return new Profile(nanos(row, result), bytes / row.calls());
  }

  private Comparison measure(Row row) {
    double[] nanos =
        fastestOfForks(
            1 + row.peers().size(), side -> failures.time(row.work(), () -> nanos(row, side)));
    List<Ratio> ratios = new ArrayList<>();
    for (int i = 1; i < nanos.length; i++) {
      Row.Peer peer = row.peers().get(i - 1);
      OptionalDouble times =
          Double.isInfinite(nanos[i])
              ? OptionalDouble.empty()
              : OptionalDouble.of(nanos[i] / nanos[0]);
      ratios.add(new Ratio(peer.name(), peer.kind(), times));
    }
    return new Comparison(row, nanos[0], ratios);
  }

  private double[] fastestOfForks(int count, IntToDoubleFunction timer) {
    double[] nanos = IntStream.range(0, count).mapToDouble(timer).toArray();
    for (int fork = 1; fork < forks; fork++) {
      Arrays.setAll(nanos, i -> Math.min(nanos[i], timer.applyAsDouble(i)));
    }
    return nanos;
  }

  /** Returns the nanoseconds of a side's call, or infinity if it is missing. */
  double nanos(Row row, int index) {
    if (row.side(index) instanceof Side.InJmh side) {
      return side.installed().getAsBoolean() ? nanos(row, index, jvm) : Double.POSITIVE_INFINITY;
    }
    Side.InProgram side = (Side.InProgram) row.side(index);
    byte[] problem = side.problem().get();
    double best = Double.POSITIVE_INFINITY;
    for (String operation : side.operations()) {
      Programs.Run run =
          programs.run(side.library(), operation, problem, quick ? 0 : PROGRAM_MILLIS).orElse(null);
      if (run != null) {
        SideBenchmark.requireAgreement(row, index, checksum(side.reference()), run.results());
        best = Math.min(best, run.nanos() / row.calls());
      }
    }
    return best;
  }

  private double nanos(Row row, int side, Jvm target) {
    return nanos(row, time(target, options(target, row, side)));
  }

  private static double nanos(Row row, RunResult result) {
    return result.getPrimaryResult().getStatistics().getMin() / row.calls();
  }

  private long checksum(Side.InJmh ours) {
    return checksums.computeIfAbsent(
        ours,
        key -> {
          Task task = key.setUp().get();
          return Results.checksum(task.results(task.run()));
        });
  }

  private ChainedOptionsBuilder options(Jvm target, Row row, int side) {
    Pace pace = ((Side.InJmh) row.side(side)).pace();
    List<String> arguments = new ArrayList<>();
    if (pace.megabytes > 0) {
      String size = pace.megabytes + "m";
      arguments.addAll(List.of("-Xms" + size, "-Xmx" + size, "-XX:+AlwaysPreTouch"));
    }
    arguments.addAll(target.arguments());
    return new OptionsBuilder()
        .include(SideBenchmark.class.getName())
        .param("row", String.valueOf(Suite.ALL.indexOf(row)))
        .param("side", String.valueOf(side))
        .param("expected", String.valueOf(checksum(row.ours())))
        .param("warmUp", String.valueOf(quick ? 0 : pace.warmUp))
        .jvm(target.java().toString())
        .jvmArgs(arguments.toArray(String[]::new))
        .mode(Mode.AverageTime)
        .forks(1)
        .syncIterations(false)
        .warmupIterations(0)
        .measurementIterations(quick ? 1 : pace.iterations)
        .measurementTime(TimeValue.milliseconds(quick ? 1 : pace.millis))
        .timeUnit(TimeUnit.NANOSECONDS)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  private static RunResult time(Jvm target, ChainedOptionsBuilder options) {
    // JMH has no option for a fork's class path, and takes it from this property.
    String own = System.setProperty("java.class.path", target.classPath());
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    } finally {
      System.setProperty("java.class.path", own);
    }
  }
}
