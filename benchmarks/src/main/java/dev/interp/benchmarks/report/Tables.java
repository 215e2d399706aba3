package dev.interp.benchmarks.report;

import static java.util.stream.Collectors.joining;

import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.report.Comparison.Ratio;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Results as Markdown tables. */
final class Tables {
  private Tables() {}

  /** Leaves out the columns that are empty throughout. */
  static String of(List<String> header, List<List<String>> rows) {
    List<Integer> columns =
        IntStream.range(0, header.size())
            .filter(i -> rows.stream().anyMatch(row -> !row.get(i).isEmpty()))
            .boxed()
            .toList();
    return Stream.concat(
            Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
        .map(cells -> columns.stream().map(cells::get).collect(joining(" | ", "| ", " |\n")))
        .collect(joining());
  }

  static String ratios(List<Comparison> comparisons) {
    return of(
        List.of("Work", "Interp", "Beside Java", "Beside native code", "Also beside"),
        comparisons.stream()
            .map(
                c ->
                    List.of(
                        c.row().work(),
                        Units.time(c.nanos()),
                        fastest(c, Kind.JAVA),
                        fastest(c, Kind.NATIVE),
                        c.others().stream().map(r -> cell(r, "")).collect(joining("; "))))
            .toList());
  }

  /** The table of the README. */
  static String brief(List<Comparison> comparisons) {
    return of(
        List.of("Work", "Beside Java", "Beside native code"),
        comparisons.stream()
            .map(c -> List.of(c.row().work(), fastest(c, Kind.JAVA), fastest(c, Kind.NATIVE)))
            .toList());
  }

  private static String fastest(Comparison comparison, Kind kind) {
    return comparison.fastest(kind).map(ratio -> cell(ratio, "**")).orElse("");
  }

  static String cell(Ratio ratio, String emphasis) {
    return ratio.times().isEmpty()
        ? ratio.peer() + " is missing"
        : emphasis + Units.times(ratio.times().getAsDouble()) + emphasis + " " + ratio.peer();
  }
}
