package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.matrix.LargestBases;
import dev.interp.benchmarks.matrix.LargestBases.Call;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Every member at each field's largest size: its time, its heap, and its growth from a tenth. */
final class LargestTable {
  private static final int SECONDS = 240;

  /**
   * Time that grows as n log^2 n has an exponent near 1.2 at these sizes, and quadratic time has 2.
   */
  private static final double QUASI_LINEAR = 1.6;

  /** Over Q the n^2 steps work on numbers whose length grows with n. */
  private static final double EXACT = 4;

  /** Below this, a pause of the machine would pass for growth. */
  private static final double BRIEF_NANOS = 20e6;

  private LargestTable() {}

  /** A member on the smaller and on the larger basis. */
  record Growth(String field, Call tenth, Call whole) {
    /** Returns e, for a time that grows as n^e. */
    double exponent() {
      return Math.log(whole.nanos() / tenth.nanos())
          / Math.log((double) whole.size() / tenth.size());
    }

    String text() {
      return Double.isNaN(exponent()) ? "failed" : String.format(Locale.ROOT, "n^%.1f", exponent());
    }

    boolean isBrief() {
      return whole.nanos() < BRIEF_NANOS;
    }

    boolean isAsStated() {
      return isBrief() || exponent() <= (field.equals("Q") ? EXACT : QUASI_LINEAR);
    }

    String work() {
      return "`" + whole.member() + "`, " + Inputs.count(whole.size()) + ", " + field;
    }
  }

  static Report measure(Jvm jvm, List<String> fields, int divisor, Failures failures) {
    // A small young generation and a tight old one keep the peak near what is live.
    Jvm tight =
        jvm.withFlag("-XX:+UseSerialGC")
            .withFlag("-Xmn16m")
            .withFlag("-Xms32m")
            .withFlag("-Xmx4g")
            .withFlag("-XX:MaxHeapFreeRatio=40")
            .withFlag("-XX:MinHeapFreeRatio=30")
            .withFlag("-XX:-ShrinkHeapInSteps");
    // Each JVM works on one thread for seconds, and is beside no peer, so two run at a time.
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(2, Runtime.getRuntime().availableProcessors()));
    List<CompletableFuture<List<Growth>>> runs =
        fields.stream()
            .map(
                field ->
                    CompletableFuture.supplyAsync(
                        () -> measure(tight, field, divisor, failures), pool))
            .toList();
    pool.shutdown();
    return report(runs.stream().flatMap(run -> run.join().stream()).toList());
  }

  private static List<Growth> measure(Jvm jvm, String field, int divisor, Failures failures) {
    List<Call> calls =
        jvm.records(field, failures, SECONDS, LargestBases.class, field, "" + divisor).stream()
            .map(Call::parse)
            .toList();
    return LargestBases.MEMBERS.stream().map(member -> growth(field, member, calls)).toList();
  }

  private static Growth growth(String field, String member, List<Call> calls) {
    List<Call> own = calls.stream().filter(call -> call.member().equals(member)).toList();
    Call failed = new Call(member, 0, Double.NaN, Double.NaN, Double.NaN);
    return new Growth(
        field, own.isEmpty() ? failed : own.get(0), own.size() < 2 ? failed : own.get(1));
  }

  static Report report(List<Growth> calls) {
    List<Growth> ended = calls.stream().filter(g -> !Double.isNaN(g.whole().nanos())).toList();
    List<Growth> ranked = ended.isEmpty() ? calls : ended;
    Growth slowest = Collections.max(ranked, Comparator.comparingDouble(g -> g.whole().nanos()));
    Growth fullest = Collections.max(ranked, Comparator.comparingDouble(g -> g.whole().peak()));
    return new Report(
        Report.sentences(
            "Of %s such calls, %s end in the time allowed and %s grow as stated. The slowest takes %s (%s), and the fullest heap holds %s (%s).",
            calls.size(),
            ended.size(),
            calls.stream().filter(Growth::isAsStated).count(),
            Units.time(slowest.whole().nanos()),
            slowest.work(),
            Units.bytes(fullest.whole().peak()),
            fullest.work()),
        ("Must: time grows no faster than n^" + QUASI_LINEAR + ", or over Q n^" + EXACT + ".\n\n")
            + Tables.of(
                List.of(
                    "Work",
                    "Time",
                    "Heap before",
                    "Peak heap",
                    "A tenth's time",
                    "Its peak",
                    "Growth",
                    "Verdict"),
                calls.stream().map(LargestTable::details).toList()));
  }

  private static List<String> details(Growth growth) {
    return List.of(
        growth.work(),
        Units.time(growth.whole().nanos()),
        Units.bytes(growth.whole().before()),
        Units.bytes(growth.whole().peak()),
        Units.time(growth.tenth().nanos()),
        Units.bytes(growth.tenth().peak()),
        growth.text(),
        Report.verdict(growth.isAsStated(), true));
  }
}
