package dev.interp.benchmarks;

import static java.util.stream.Collectors.joining;

import dev.interp.benchmarks.Stopwatch.Result;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Results as Markdown tables. */
final class Tables {
  private Tables() {}

  static String of(List<String> header, List<List<String>> rows) {
    return Stream.concat(
            Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
        .map(Tables::line)
        .collect(joining("\n", "", "\n"));
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }

  static String ratios(List<Result> results) {
    return of(
        List.of("Work", "Interp", "Beside", "Its time", "Ratio", "Target", "Aim"),
        results.stream().map(Tables::cells).toList());
  }

  /** The rows modulo the default prime, or in a field of their own, with their ratios only. */
  static String brief(List<Result> results) {
    return of(
        List.of("Work", "Beside", "Times as fast"),
        results.stream()
            .filter(result -> !result.row().work().contains(", mod "))
            .map(r -> List.of(r.row().work(), r.row().peer(), Units.number(r.ratio())))
            .toList());
  }

  private static List<String> cells(Result result) {
    Row row = result.row();
    String ratio = Units.times(result.ratio());
    String target;
    String aim = "";
    if (row.goal() instanceof Row.Faster faster) {
      target = Units.times(faster.must());
      aim = faster.aim() > faster.must() ? Units.times(faster.aim()) : "";
    } else {
      ratio += " as long";
      target = "at most " + Units.times(((Row.Within) row.goal()).times());
    }
    return List.of(
        row.work(),
        Units.time(result.ours().nanos()),
        row.peer(),
        Units.time(result.theirs().nanos()),
        "**" + ratio + "**",
        row.goal().isMet(result.ratio()) ? target : target + ", **missed**",
        aim);
  }
}
