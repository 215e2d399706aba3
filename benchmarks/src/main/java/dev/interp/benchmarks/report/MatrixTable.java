package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.matrix.MemberMatrix;
import dev.interp.benchmarks.matrix.MemberMatrix.Timed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Every member in every field beside a plain loop, summed up over sizes and kinds of nodes. */
final class MatrixTable {
  private MatrixTable() {}

  /** Times the cells that match, each field in a JVM, and passes on a table of each field's. */
  static String measure(Jvm jvm, String pattern, Consumer<String> details) {
    Map<String, List<Timed>> fields = new LinkedHashMap<>();
    // With -Xbatch a call waits for its compilation, so a round without one is known to be hot.
    Jvm waiting = jvm.withFlag("-Xbatch").withFlag("-Xms1g").withFlag("-XX:+AlwaysPreTouch");
    for (String field : MemberMatrix.FIELDS) {
      List<Timed> cells =
          waiting.run(MemberMatrix.class, field, pattern).lines().stream()
              .filter(line -> line.contains("\t"))
              .map(Timed::parse)
              .toList();
      if (!cells.isEmpty()) {
        fields.put(field, cells);
        details.accept(details(field, cells));
      }
    }
    return summary(fields);
  }

  /** Each entry has the lowest ratio, and in brackets the median. */
  static String summary(Map<String, List<Timed>> fields) {
    List<String> header = new ArrayList<>(List.of("Member"));
    header.addAll(fields.keySet());
    List<List<String>> rows = new ArrayList<>();
    for (String member :
        fields.values().stream().flatMap(List::stream).map(Timed::member).distinct().toList()) {
      List<String> row = new ArrayList<>(List.of("`" + member + "`"));
      for (List<Timed> cells : fields.values()) {
        List<Timed> sorted =
            cells.stream()
                .filter(cell -> cell.member().equals(member))
                .sorted(Comparator.comparingDouble(Timed::ratio))
                .toList();
        row.add(
            sorted.isEmpty()
                ? ""
                : ratio(sorted.get(0)) + " (" + ratio(sorted.get((sorted.size() - 1) / 2)) + ")");
      }
      rows.add(row);
    }
    return Tables.of(header, rows);
  }

  private static String details(String field, List<Timed> cells) {
    return Tables.of(
        List.of(field, "Nodes", "Interp", "Beside a plain loop"),
        cells.stream()
            .map(
                cell ->
                    List.of(
                        "`" + cell.member() + "`",
                        Inputs.count(cell.size())
                            + ", "
                            + cell.spacing().name().toLowerCase(Locale.ROOT),
                        Units.time(cell.ours()),
                        ratio(cell)))
            .toList());
  }

  private static String ratio(Timed cell) {
    return (cell.stopped() ? "over " : "") + Units.times(cell.ratio());
  }
}
