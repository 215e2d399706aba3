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
import java.util.Optional;

/** The first call of every method and member beside a plain loop's, each in a new JVM. */
final class FirstCalls {
  private static final double MILLISECOND = 1e6;
  private static final int SECONDS = 20;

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

  private record Run(double nanos, String checksum) {
    Run faster(Run other) {
      return other.nanos < nanos ? other : this;
    }
  }

  void prepare(List<Cell> cells) {
    byStage(cells).forEach((stage, own) -> failures.run(stage.toString(), () -> stage.build(own)));
  }

  private static Map<Stage, List<Cell>> byStage(List<Cell> cells) {
    return cells.stream().collect(groupingBy(Cell::stage, LinkedHashMap::new, toList()));
  }

  /** A cell that two tables show is timed once. */
  List<Timed> measure(List<Cell> cells) {
    byStage(cells.stream().filter(cell -> !measured.containsKey(cell.name())).toList())
        .forEach(this::measure);
    return cells.stream()
        .map(cell -> measured.getOrDefault(cell.name(), timed(cell, Double.NaN, Double.NaN)))
        .toList();
  }

  private void measure(Stage stage, List<Cell> cells) {
    Optional<Path> folder =
        failures.attempt(stage.toString(), () -> Optional.of(stage.build(cells)), Optional.empty());
    for (int i = 0; folder.isPresent() && i < cells.size(); i++) {
      Cell cell = cells.get(i);
      int index = i;
      measured.put(
          cell.name(),
          failures.attempt(
              cell.name(),
              () -> measure(cell, folder.get(), index),
              timed(cell, Double.NaN, Double.NaN)));
    }
  }

  /** A narrow miss may be a pause of the machine, so both sides then get a second JVM. */
  private Timed measure(Cell cell, Path folder, int index) {
    Run plain =
        plainRuns.computeIfAbsent(
            List.of(cell.stage(), cell.plain()), key -> run(folder, "Plain" + index));
    Run ours = run(folder, "Ours" + index);
    Timed first = timed(cell, ours.nanos(), plain.nanos());
    boolean narrow = !first.meetsMust() && first.ours() < 1.3 * first.allowed();
    for (int fork = 1; fork < Math.max(forks, narrow ? 2 : 1); fork++) {
      plain = plain.faster(run(folder, "Plain" + index));
      ours = ours.faster(run(folder, "Ours" + index));
    }
    if (!ours.checksum().equals(plain.checksum())) {
      throw new IllegalStateException("Interp and the plain loop disagree on " + cell.name());
    }
    return timed(cell, ours.nanos(), plain.nanos());
  }

  private static Timed timed(Cell cell, double ours, double plain) {
    return new Timed(
        cell.stage().group(), "`" + cell.call() + "`, " + cell.stage().size(), ours, plain);
  }

  private Run run(Path folder, String program) {
    String classPath =
        jvm.runtime()
            + File.pathSeparator
            + folder
            + File.pathSeparator
            + Kernels.location(Cell.class);
    List<Object> command = new ArrayList<>(List.of(jvm.java(), "-cp", classPath));
    command.addAll(jvm.flags());
    command.addAll(List.of(program, folder));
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
