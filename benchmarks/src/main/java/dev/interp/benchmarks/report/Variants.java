package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.suite.Suite;
import java.util.ArrayList;
import java.util.Collections;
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

  /** The same for the compiler, which may take a fifth longer. */
  private static final double SLOWER_BUILD = 1.2;

  /** The allocation, and the speed without fused multiply-add and on other JDKs. */
  String costs(List<Row> rows, List<Jvm> otherJdks) {
    List<String> header = new ArrayList<>(List.of("Work", "Allocation a call", "`-XX:-UseFMA`"));
    otherJdks.forEach(other -> header.add("JDK " + other.version()));
    List<Jvm> variants =
        Stream.concat(Stream.of(jvm.withFlag("-XX:-UseFMA")), otherJdks.stream()).toList();
    List<List<String>> lines = new ArrayList<>();
    for (Row row : rows) {
      Stopwatch.Profile usual = stopwatch.profile(row);
      List<String> cells = new ArrayList<>();
      cells.add(row.work());
      cells.add(Units.bytes(usual.bytes()));
      for (double nanos : stopwatch.inEach(row, variants)) {
        cells.add(Units.times(usual.nanos() / nanos));
      }
      lines.add(cells);
    }
    return Tables.of(header, lines);
  }

  /** Marks a kernel that is no slower without the JIT's vectorizer, and so has lost it. */
  Report vectors(List<Row> rows) {
    List<List<String>> lines = new ArrayList<>();
    List<Double> gains = new ArrayList<>();
    for (Row row : rows) {
      double usual = stopwatch.usual(row);
      double scalar = stopwatch.inEach(row, List.of(jvm.withFlag("-XX:-UseSuperWord")))[0];
      double gain = scalar / usual;
      gains.add(gain);
      lines.add(
          List.of(
              row.work(),
              Units.time(usual),
              Units.time(scalar),
              Units.times(gain),
              gain > SLOWER ? "met" : "gains nothing: " + Report.MISS));
    }
    return new Report(
        Report.sentences(
            "Of %s rows whose loops are shaped for the JIT's vectorizer, %s are faster by it, at most %s.",
            gains.size(),
            gains.stream().filter(gain -> gain > SLOWER).count(),
            Units.times(Collections.max(gains))),
        Tables.of(List.of("Work", "Interp", "`-XX:-UseSuperWord`", "Gain", "Verdict"), lines));
  }

  /** Compiles the classes of these rows with the earlier build. */
  static void prepare(List<Row> rows, Jvm baseline) {
    baseline.run(
        Suite.class, rows.stream().map(row -> "" + Suite.ALL.indexOf(row)).toArray(String[]::new));
  }

  /** This build beside an earlier one, each row of the one right after that of the other. */
  String released(List<Row> rows, Jvm baseline, boolean withCompiler) {
    List<List<String>> lines = new ArrayList<>();
    for (Row row : rows) {
      double[] nanos = stopwatch.inEach(row, List.of(baseline, jvm));
      lines.add(change(row.work(), nanos[0], nanos[1], SLOWER));
    }
    if (withCompiler) {
      Builds.ANNOTATIONS.forEach(
          (work, text) ->
              lines.add(
                  change(
                      work, Builds.javac(baseline, text), Builds.javac(jvm, text), SLOWER_BUILD)));
    }
    return Tables.of(List.of("Work", "Baseline", "This build", "Its speed"), lines);
  }

  static List<String> change(String work, double before, double now, double limit) {
    String speed = Units.times(before / now) + (now <= limit * before ? "" : ", " + Report.MISS);
    return List.of(work, Units.time(before), Units.time(now), speed);
  }
}
