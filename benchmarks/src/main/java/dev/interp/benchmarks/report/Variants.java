package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.suite.Suite;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures the tables that compare Interp with itself.
 *
 * @param jvm the JVM and the build that the other tables are measured on
 */
record Variants(Stopwatch stopwatch, Jvm jvm) {
  /** A build that takes this many times as long as another is slower beyond the usual noise. */
  private static final double SLOWER = 1.1;

  /** The first run, the allocation, and the speed without fused multiply-add and on other JDKs. */
  String costs(List<Row> rows, List<Jvm> otherJdks) {
    List<String> header =
        new ArrayList<>(List.of("Work", "First run", "Allocation a call", "`-XX:-UseFMA`"));
    otherJdks.forEach(other -> header.add("JDK " + other.version()));
    List<Jvm> variants =
        Stream.concat(Stream.of(jvm.withFlag("-XX:-UseFMA")), otherJdks.stream()).toList();
    List<List<String>> lines = new ArrayList<>();
    for (Row row : rows) {
      Stopwatch.Profile usual = stopwatch.profile(row);
      List<String> cells = new ArrayList<>();
      cells.add(row.work());
      cells.add(Units.time(stopwatch.firstRun(row)));
      cells.add(Units.bytes(usual.bytes()));
      for (double nanos : stopwatch.inEach(row, variants)) {
        cells.add(Units.times(usual.nanos() / nanos));
      }
      lines.add(cells);
    }
    return Tables.of(header, lines);
  }

  /** This build beside an earlier one, each row of the one right after that of the other. */
  String released(List<Row> rows, Jvm baseline, boolean withCompiler) {
    baseline.run(
        Suite.class, rows.stream().map(row -> "" + Suite.ALL.indexOf(row)).toArray(String[]::new));
    List<List<String>> lines = new ArrayList<>();
    for (Row row : rows) {
      double[] nanos = stopwatch.inEach(row, List.of(baseline, jvm));
      lines.add(change(row.work(), nanos[0], nanos[1]));
    }
    if (withCompiler) {
      lines.add(change(Builds.ANNOTATION, Builds.javac(baseline, true), Builds.javac(jvm, true)));
    }
    return Tables.of(List.of("Work", "Baseline", "This build", "Its speed"), lines);
  }

  static List<String> change(String work, double before, double now) {
    String speed = Units.times(before / now) + (now > SLOWER * before ? ", **slower**" : "");
    return List.of(work, Units.time(before), Units.time(now), speed);
  }
}
