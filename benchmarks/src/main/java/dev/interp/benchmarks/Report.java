package dev.interp.benchmarks;

import dev.interp.benchmarks.Side.Timing;
import dev.interp.benchmarks.Stopwatch.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the whole suite and writes each table between its two marks in the performance page. */
final class Report {
  private static final Path PAGE = Path.of("docs/performance.md");
  private static final Path README = Path.of("README.md");
  private static final Path CHART = Path.of("docs/ratios.svg");

  private final Stopwatch stopwatch;
  private final Map<String, String> sections = new LinkedHashMap<>();

  Report(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  /** Measures everything; {@code otherJdks} are the homes of JDKs to compare with this one. */
  void run(List<Path> otherJdks) throws IOException {
    double gigahertz = Machine.gigahertz();
    add(
        "machine",
        ("Measured on " + Machine.processor() + " at " + Units.number(gigahertz) + " GHz, ")
            + (Runtime.getRuntime().availableProcessors() + " cores, with JDK ")
            + (System.getProperty("java.version") + " and FLINT " + Flint.version() + ".\n"));
    List<Result> headline = table("headline", Suite.HEADLINE);
    List<Result> costed = new ArrayList<>(headline);
    costed.addAll(table("further", Suite.FURTHER).subList(0, 2));
    table("horner", Suite.HORNER);
    table("parallel", Suite.PARALLEL);
    table("switches", Suite.SWITCHES);
    add(
        "costs",
        Tables.of(
            List.of("Work", "Allocation a call", "First run", "Cycles a term"),
            costed.stream().map(result -> costs(result, gigahertz)).toList()));
    add("variants", variants(headline, otherJdks));
    add(
        "growth",
        Tables.of(List.of("Points", "`interp compile`", "Least heap", "javac"), Builds.growth()));

    String page = Files.readString(PAGE);
    for (Map.Entry<String, String> section : sections.entrySet()) {
      page = replace(page, section.getKey(), section.getValue());
    }
    Files.writeString(PAGE, page);
    Files.writeString(
        README, replace(Files.readString(README), "headline", Tables.brief(headline)));
    Files.writeString(CHART, Chart.of(headline));
  }

  /** Returns the page with new text between the marks of a section. */
  static String replace(String page, String section, String text) {
    String opening = "<!-- " + section + " -->\n";
    int start = page.indexOf(opening);
    int end = page.indexOf("<!-- /" + section + " -->");
    if (start < 0 || end < start) {
      throw new IllegalStateException("there are no marks for the section " + section);
    }
    return page.substring(0, start) + opening + text + page.substring(end);
  }

  private void add(String section, String text) {
    System.out.println(text);
    sections.put(section, text);
  }

  private List<Result> table(String section, List<Row> rows) {
    List<Result> results = stopwatch.measure(rows);
    add(section, Tables.ratios(results));
    return results;
  }

  private List<String> costs(Result result, double gigahertz) {
    Row row = result.row();
    double cycles = result.ours().nanos() * gigahertz;
    return List.of(
        row.work(),
        Units.bytes(result.ours().allocatedBytes()),
        Units.time(stopwatch.firstRun(result)),
        row.terms() == 0 ? "" : Units.number(cycles / (double) row.terms()));
  }

  /** Interp's time on other JVMs, and its lead over the peer's time in the headline table. */
  private String variants(List<Result> headline, List<Path> otherJdks) {
    Map<String, Stopwatch> variants = new LinkedHashMap<>();
    for (Path home : otherJdks) {
      Path java = home.resolve("bin/java");
      String version =
          Processes.run("", java, "--version").orThrow().lines().get(0).split(" ", 3)[1];
      variants.put("JDK " + version, new Stopwatch(java, List.of(), stopwatch.forks()));
    }
    for (String flag : List.of("-XX:UseAVX=2", "-XX:-UseFMA")) {
      variants.put(
          "`" + flag + "`", new Stopwatch(stopwatch.java(), List.of(flag), stopwatch.forks()));
    }
    List<String> header = new ArrayList<>(List.of("Work"));
    header.addAll(variants.keySet());
    List<List<String>> rows = new ArrayList<>();
    List<List<Timing>> columns =
        variants.values().stream().map(variant -> variant.ours(Suite.HEADLINE)).toList();
    for (int i = 0; i < headline.size(); i++) {
      Result result = headline.get(i);
      List<String> cells = new ArrayList<>(List.of(result.row().work()));
      for (List<Timing> column : columns) {
        double nanos = column.get(i).nanos();
        cells.add(
            Units.number(nanos / result.ours().nanos())
                + " ("
                + Units.times(result.theirs().nanos() / nanos)
                + ")");
      }
      rows.add(cells);
    }
    return Tables.of(header, rows);
  }
}
