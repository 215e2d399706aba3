package dev.interp.benchmarks.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Processes;
import dev.interp.benchmarks.cold.Cell;
import dev.interp.benchmarks.cold.Stage;
import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The first call of every method and member beside a plain loop's, each in a new JVM. */
final class FirstCalls {
  private static final double MILLISECOND = 1e6;
  private static final int SECONDS = 20;
  private static final int ROUNDS = 3;

  private final Jvm jvm;
  private final int forks;
  private final Failures failures;

  /** Several calls have the same plain loop, which runs once for all. */
  private final Map<List<Object>, Run> plainRuns = new HashMap<>();

  private final Map<String, Timed> measured = new HashMap<>();

  FirstCalls(Jvm jvm, int forks, Failures failures) {
    this.jvm = jvm;
    this.forks = forks;
    this.failures = failures;
  }

  /** A cell's nanoseconds on both sides, which are NaN if it failed. */
  record Timed(String group, String call, double ours, double plain) {
    double allowed() {
      return 1.25 * plain + 20 * MILLISECOND;
    }

    boolean meetsMust() {
      return ours <= allowed();
    }

    boolean meetsAim() {
      return ours <= plain + (plain < 50 * MILLISECOND ? 5 * MILLISECOND : 0);
    }
  }

  private record Run(double nanos, String checksum) {}

  /** A cell, and where its two programs are. */
  private record Trial(Cell cell, Path folder, int index) {}

  void prepare(List<Cell> cells) {
    byStage(cells).forEach((stage, own) -> failures.run(stage.toString(), () -> stage.build(own)));
  }

  private static Map<Stage, List<Cell>> byStage(List<Cell> cells) {
    return cells.stream().collect(groupingBy(Cell::stage, LinkedHashMap::new, toList()));
  }

  /**
   * A cell that two tables show is timed once. A virtual machine has slow minutes, so both sides of
   * a cell that misses run again after all the others, and the fastest JVM of each side counts.
   */
  List<Timed> measure(List<Cell> cells) {
    List<Trial> trials = new ArrayList<>();
    byStage(cells.stream().filter(cell -> !measured.containsKey(cell.name())).toList())
        .forEach(
            (stage, own) ->
                failures.run(
                    stage.toString(),
                    () -> {
                      Path folder = stage.build(own);
                      IntStream.range(0, own.size())
                          .forEach(i -> trials.add(new Trial(own.get(i), folder, i)));
                    }));
    for (int round = 0; round < Math.max(forks, ROUNDS); round++) {
      for (Trial trial : trials) {
        Timed known = measured.get(trial.cell().name());
        if (known == null
            || (!Double.isNaN(known.ours()) && (round < forks || !known.meetsMust()))) {
          Cell cell = trial.cell();
          measured.put(
              cell.name(),
              failures.attempt(cell.name(), () -> measure(trial, known), failed(cell)));
        }
      }
    }
    return cells.stream().map(cell -> measured.getOrDefault(cell.name(), failed(cell))).toList();
  }

  /** Runs both sides once more, and returns the best of each so far. */
  private Timed measure(Trial trial, @Nullable Timed known) {
    Cell cell = trial.cell();
    Run plain =
        known == null
            ? plainRuns.computeIfAbsent(
                List.of(cell.stage(), cell.plain()), key -> run(trial, "Plain"))
            : run(trial, "Plain");
    Run ours = run(trial, "Ours");
    if (!ours.checksum().equals(plain.checksum())) {
      throw new IllegalStateException("Interp and the plain loop disagree on " + cell.name());
    }
    return known == null
        ? timed(cell, ours.nanos(), plain.nanos())
        : timed(cell, Math.min(known.ours(), ours.nanos()), Math.min(known.plain(), plain.nanos()));
  }

  private static Timed failed(Cell cell) {
    return timed(cell, Double.NaN, Double.NaN);
  }

  private static Timed timed(Cell cell, double ours, double plain) {
    return new Timed(
        cell.stage().group(), "`" + cell.call() + "`, " + cell.stage().size(), ours, plain);
  }

  private Run run(Trial trial, String side) {
    Path folder = trial.folder();
    String classPath =
        jvm.runtime()
            + File.pathSeparator
            + folder
            + File.pathSeparator
            + Kernels.location(Cell.class);
    List<Object> command = new ArrayList<>(List.of(jvm.java(), "-cp", classPath));
    command.addAll(jvm.flags());
    command.addAll(List.of(side + trial.index(), folder));
    List<String> lines = Processes.run(Redirect.INHERIT, SECONDS, command).orThrow().lines();
    String[] outcome = lines.get(lines.size() - 1).split("[\\[, \\]]+", -1);
    return new Run(Double.parseDouble(outcome[1]), outcome[2]);
  }

  static Report report(List<Timed> cells) {
    Timed worst = Collections.max(cells, Comparator.comparingDouble(c -> c.ours() / c.allowed()));
    return new Report(
        Report.sentences(
            "Of %s first calls, %s stay within that bound, and %s are at most 5 ms behind the loop and ahead of one that takes 50 ms."
                + " The worst is %s, %s: %s against %s.",
            Inputs.count(cells.size()),
            Inputs.count(cells.stream().filter(Timed::meetsMust).count()),
            Inputs.count(cells.stream().filter(Timed::meetsAim).count()),
            worst.call(),
            worst.group(),
            Units.time(worst.ours()),
            Units.time(worst.plain())),
        "Must: at most 1.25 times the plain loop and 20 ms. Aim: at most 5 ms behind it, and ahead where it takes 50 ms.\n\n"
            + Tables.of(
                List.of("Field", "Call", "Interp", "Plain", "Verdict"),
                cells.stream()
                    .map(
                        c ->
                            List.of(
                                c.group(),
                                c.call(),
                                Units.time(c.ours()),
                                Units.time(c.plain()),
                                Report.verdict(c.meetsMust(), c.meetsAim())))
                    .toList()));
  }
}
