package dev.interp.benchmarks.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.report.Comparison.Ratio;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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

  static String ratios(List<Comparison> comparisons, boolean withGoals) {
    return of(
        List.of("Work", "Interp", "Beside Java", "Beside native code", "Also beside", "Goal"),
        comparisons.stream()
            .map(
                c ->
                    List.of(
                        c.row().work(),
                        Units.time(c.nanos()),
                        fastest(c, Kind.JAVA),
                        fastest(c, Kind.NATIVE),
                        c.others().stream().map(r -> cell(r, "")).collect(joining("; ")),
                        withGoals ? c.verdict() : ""))
            .toList());
  }

  /** A table whose columns are the last parts of the rows' names, such as the primes. */
  static String byLastPart(List<Comparison> comparisons) {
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
                    + both(kind -> c.fastest(kind).map(Tables::figure).orElse("")));
          }
          rows.add(cells);
        });
    return of(header, rows);
  }

  private static String name(Comparison comparison, int part) {
    return comparison.row().work().split(", (mod )?(?!.*, )", 2)[part];
  }

  private static String both(Function<Kind, String> text) {
    return Stream.of(Kind.JAVA, Kind.NATIVE)
        .map(text)
        .filter(part -> !part.isEmpty())
        .collect(joining(", "));
  }

  private static String figure(Ratio ratio) {
    return ratio.times().isEmpty()
        ? "missing"
        : "**" + Units.times(ratio.times().getAsDouble()) + "**";
  }

  /** Sums up rows that all have a peer in Java. */
  static String range(List<Comparison> comparisons) {
    ToDoubleFunction<Comparison> times =
        c -> c.fastest(Kind.JAVA).orElseThrow().times().orElseThrow();
    List<Comparison> sorted =
        comparisons.stream().sorted(Comparator.comparingDouble(times)).toList();
    return Report.sentences(
        "They run at **%s** (%s) to **%s**, with a median of **%s**.",
        Units.times(times.applyAsDouble(sorted.get(0))),
        sorted.get(0).row().work(),
        Units.times(times.applyAsDouble(sorted.get(sorted.size() - 1))),
        Units.times(times.applyAsDouble(sorted.get((sorted.size() - 1) / 2))));
  }

  /** The table of the README. */
  static String brief(List<Comparison> warm, List<FirstCalls.Timed> first) {
    List<List<String>> rows = new ArrayList<>();
    warm.forEach(
        c -> rows.add(List.of(c.row().work(), fastest(c, Kind.JAVA), fastest(c, Kind.NATIVE))));
    for (FirstCalls.Timed c : first) {
      String times = Units.time(c.ours()) + " against " + Units.time(c.plain());
      rows.add(
          List.of(
              "**First call** of " + c.call() + " points, mod " + c.group(),
              "**" + Units.times(c.plain() / c.ours()) + "** plain code: " + times,
              ""));
    }
    return of(List.of("Work, warm unless marked", "Beside Java", "Beside native code"), rows);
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
