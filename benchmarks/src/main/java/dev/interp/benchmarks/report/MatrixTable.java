package dev.interp.benchmarks.report;

import static dev.interp.benchmarks.matrix.MemberMatrix.SMALL;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.matrix.MemberMatrix;
import dev.interp.benchmarks.matrix.MemberMatrix.Timed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Every member in every field beside a plain loop, summed up over sizes and kinds of nodes. */
final class MatrixTable {
  private static final int SECONDS = 240;

  private MatrixTable() {}

  /** Times the cells that match, each field in a JVM. */
  static Report measure(Jvm jvm, String pattern, Failures failures) {
    Map<String, List<Timed>> fields = new LinkedHashMap<>();
    // With -Xbatch a call waits for its compilation, so a round without one is known to be hot.
    Jvm waiting = jvm.withFlag("-Xbatch").withFlag("-Xms1g").withFlag("-XX:+AlwaysPreTouch");
    for (String field : MemberMatrix.FIELDS) {
      fields.put(
          field,
          waiting.records(field, failures, SECONDS, MemberMatrix.class, field, pattern).stream()
              .map(Timed::parse)
              .toList());
    }
    fields.values().removeIf(List::isEmpty);
    return report(fields);
  }

  static Report report(Map<String, List<Timed>> fields) {
    List<List<String>> summary = new ArrayList<>();
    List<List<String>> details = new ArrayList<>();
    fields.forEach(
        (field, cells) -> {
          summary.add(summary(field, cells));
          cells.forEach(cell -> details.add(details(field, cell)));
        });
    return new Report(
        Tables.of(
            List.of("Field", "Losses", "Median to 32 nodes", "Median above", "The lowest"),
            summary),
        "Must: 1x. Aim: 5x up to 32 nodes, and 3x above.\n\n"
            + Tables.of(
                List.of("Field", "Work", "Interp", "Beside a plain loop", "Verdict"), details));
  }

  private static List<String> summary(String field, List<Timed> cells) {
    // A cell that failed comes first.
    List<Timed> sorted =
        cells.stream()
            .sorted(Comparator.comparingDouble(c -> Double.isNaN(c.ratio()) ? 0 : c.ratio()))
            .toList();
    return List.of(
        field,
        cells.stream().filter(cell -> !meetsMust(cell)).count() + " of " + cells.size(),
        median(sorted.stream().filter(cell -> cell.size() <= SMALL).toList()),
        median(sorted.stream().filter(cell -> cell.size() > SMALL).toList()),
        ratio(sorted.get(0)) + ": " + work(sorted.get(0)));
  }

  private static String median(List<Timed> sorted) {
    return sorted.isEmpty() ? "" : ratio(sorted.get((sorted.size() - 1) / 2));
  }

  private static List<String> details(String field, Timed cell) {
    boolean meetsAim = cell.ratio() >= (cell.size() <= SMALL ? 5 : 3);
    return List.of(
        field,
        work(cell),
        Units.time(cell.ours()),
        ratio(cell),
        Report.verdict(meetsMust(cell), meetsAim));
  }

  private static boolean meetsMust(Timed cell) {
    return cell.ratio() >= 1;
  }

  private static String work(Timed cell) {
    return "`"
        + cell.member()
        + "`, "
        + Inputs.count(cell.size())
        + ", "
        + cell.spacing().name().toLowerCase(Locale.ROOT);
  }

  private static String ratio(Timed cell) {
    return (cell.stopped() ? "over " : "") + Units.times(cell.ratio());
  }
}
