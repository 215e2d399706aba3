package dev.interp.benchmarks.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.report.Comparison.Ratio;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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

  /** A line for each kind of work and a column for each prime, from rows named "work, mod p". */
  static String byPrime(List<Comparison> comparisons) {
    Map<String, List<Comparison>> works =
        comparisons.stream().collect(groupingBy(c -> name(c, 0), LinkedHashMap::new, toList()));
    List<String> header = new ArrayList<>(List.of("Work", "Beside"));
    comparisons.stream().map(c -> name(c, 1)).distinct().forEach(header::add);
    List<List<String>> rows = new ArrayList<>();
    works.forEach(
        (work, line) -> {
          String peers =
              both(
                  kind ->
                      line.stream()
                          .flatMap(c -> c.fastest(kind).stream())
                          .map(Ratio::peer)
                          .distinct()
                          .collect(joining(" or ")));
          List<String> cells = new ArrayList<>(List.of(work, peers));
          for (Comparison c : line) {
            cells.add(
                Units.time(c.nanos())
                    + ": "
                    + both(kind -> c.fastest(kind).map(Tables::figure).orElse("none")));
          }
          rows.add(cells);
        });
    return of(header, rows);
  }

  private static String name(Comparison comparison, int part) {
    return comparison.row().work().split(", mod ", 2)[part];
  }

  private static String both(Function<Kind, String> text) {
    return text.apply(Kind.JAVA) + ", " + text.apply(Kind.NATIVE);
  }

  private static String figure(Ratio ratio) {
    return ratio.times().isEmpty()
        ? "missing"
        : "**" + Units.times(ratio.times().getAsDouble()) + "**";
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
