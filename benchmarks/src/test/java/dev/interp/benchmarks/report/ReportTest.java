package dev.interp.benchmarks.report;

import static dev.interp.benchmarks.Side.Pace.BRIEF;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Row.Kind;
import dev.interp.benchmarks.Side.Library;
import dev.interp.benchmarks.matrix.LargestBases.Call;
import dev.interp.benchmarks.matrix.MemberMatrix.Timed;
import dev.interp.benchmarks.report.Comparison.Ratio;
import dev.interp.benchmarks.report.LargestTable.Growth;
import dev.interp.benchmarks.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the benchmarks report, without timing anything. */
class ReportTest {
  private static final Row ROW = Row.of("a < b", BRIEF.of(() -> () -> 7L));

  @TempDir Path folder;

  private static Ratio ratio(String peer, Kind kind, double times) {
    return new Ratio(peer, kind, OptionalDouble.of(times));
  }

  @Test
  void theFastestPeerOfEachKindIsNamedAndALossStaysIn() {
    List<Ratio> ratios =
        List.of(
            ratio("slow", Kind.JAVA, 22.2),
            new Ratio("absent", Kind.JAVA, OptionalDouble.empty()),
            ratio("loop", Kind.JAVA, 3.14),
            ratio("C", Kind.NATIVE, 0.333),
            ratio("twin", Kind.OWN, 2));
    List<Comparison> measured = List.of(new Comparison(ROW, 1500, ratios));
    assertThat(Tables.ratios(measured, true))
        .endsWith(
            "| a < b | 1.5 \u00b5s | **3.1x** loop | **0.33x** C"
                + " | 22x slow; absent is missing; 2x twin |\n");
    assertThat(Chart.of(measured)).contains(">a &lt; b<", ">3.1x loop<", ">0.33x C<");
  }

  @Test
  void thePrimesAreColumns() {
    List<Ratio> ratios =
        List.of(ratio("loop", Kind.JAVA, 3), new Ratio("C", Kind.NATIVE, OptionalDouble.empty()));
    String table =
        Tables.byLastPart(
            Suite.PRIMES.stream().map(row -> new Comparison(row, 5, ratios)).toList());
    assertThat(table)
        .hasLineCount(10)
        .startsWith("| Work | Beside | 998244353 | 10^9+7 | 2^61-1 | Goldilocks |")
        .contains("| `evaluate`, 16 points | loop, C |" + " 5 ns: **3x**, missing |".repeat(4));
  }

  @Test
  void aLibraryThatDoesNotBuildIsMissing() {
    System.setProperty(Kernels.FOLDER, folder.toString());
    Programs programs = new Programs(folder, null, null);
    assertThat(programs.describe(Library.NTL)).isEqualTo("no NTL");
    Row row = ROW.beside(Library.NTL, () -> new byte[0], "interpolate");
    assertThat(
            new Stopwatch(Jvm.current(List.of()), programs, 1, true, new Failures()).nanos(row, 1))
        .isInfinite();
    Ratio missing = new Ratio("NTL", Kind.NATIVE, OptionalDouble.empty());
    assertThat(Tables.brief(List.of(new Comparison(row, 1, List.of(missing))), List.of()))
        .isEqualTo(
            "| Work, warm unless marked | Beside native code |\n| --- | --- |\n| a < b | NTL is missing |\n");
  }

  @Test
  void aFolderThatHoldsNoFlintOrNoBuildIsRefused() {
    System.setProperty(Kernels.FOLDER, folder.toString());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Programs(folder, folder, null))
        .withMessage("there is no include/flint/flint.h in " + folder);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Programs(folder, null, folder))
        .withMessageStartingWith("expected leopard.h in " + folder);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Jvm.current(List.of()).withBuild(folder))
        .withMessageStartingWith("there is no jar in " + folder);
  }

  @Test
  void aPeerThatDisagreesIsRefused() {
    Row row = ROW.beside("p", BRIEF.of(() -> () -> 8L));
    long expected = Results.checksum(7L);
    SideBenchmark.requireAgreement(row, 1, expected, Results.bytes(7));
    assertThatIllegalStateException()
        .isThrownBy(() -> SideBenchmark.requireAgreement(row, 1, expected, Results.bytes(8)))
        .withMessage("Interp and p disagree on a < b");
  }

  @Test
  void aLossOfATenthIsMarked() {
    assertThat(Variants.change("w", 100, 109, 1.1))
        .containsExactly("w", "100 ns", "109 ns", "0.92x");
    assertThat(Variants.change("w", 100, 112, 1.1)).endsWith("0.89x, " + Report.MISS);
  }

  @Test
  void theMatrixShowsTheLowestRatioAndTheMedian() {
    List<Timed> cells =
        Stream.of(
                "extend\tRANGE\t4\t10\t5\tfalse",
                "extend\tCOSET\t512\t10\t900\ttrue",
                "extend\tRANGE\t512\t10\t70\ttrue")
            .map(Timed::parse)
            .toList();
    Report report = MatrixTable.report(Map.of("Q", cells));
    assertThat(report.page())
        .endsWith("| Q | 1 of 3 | 0.5x | over 7x | 0.5x: `extend`, 4, range |\n");
    assertThat(report.brief()).containsOnlyOnce(Report.MISS);
  }

  @Test
  void aGoalIsJudgedBesideTheFastestPeerOfItsKind() {
    Row row = ROW.goal(Kind.JAVA, 2, 5);
    DoubleFunction<String> verdict =
        times ->
            new Comparison(
                    row,
                    1,
                    List.of(
                        ratio("slow", Kind.JAVA, 9),
                        ratio("p", Kind.JAVA, times),
                        ratio("C", Kind.NATIVE, 0.1)))
                .verdict();
    assertThat(verdict.apply(1.9)).isEqualTo("must 2x, aim 5x: " + Report.MISS);
    assertThat(verdict.apply(4.9)).endsWith("short of the aim");
    assertThat(verdict.apply(5)).endsWith(": met");
  }

  @Test
  void aFirstCallMayTakeAQuarterAnd20MillisecondsMore() {
    List<FirstCalls.Timed> cells =
        List.of(
            new FirstCalls.Timed("Q", "a", 145e6, 100e6),
            new FirstCalls.Timed("Q", "b", 22e6, 1e6),
            new FirstCalls.Timed("Q", "c", 6e6, 1e6));
    assertThat(FirstCalls.report(cells).page())
        .startsWith("Of 3 first calls, 2 stay within that bound, and 1 are")
        .endsWith("b, Q: 22 ms against 1 ms.\n");
  }

  @Test
  void quadraticGrowthIsMarked() {
    Call tenth = new Call("recover", 100, 1e7, 0, 1e6);
    Report report =
        LargestTable.report(
            List.of(
                new Growth("F", tenth, new Call("extend", 1000, 15e7, 0, 9e6)),
                new Growth("F", tenth, new Call("recover", 1000, 1e9, 0, 2e6))));
    assertThat(report.page())
        .containsIgnoringWhitespaces(
            "1 grow as stated", "1 s (`recover`, 1,000, F)", "9 MB (`extend`");
    assertThat(report.details()).contains("n^1.2 | met", "n^2.0 | " + Report.MISS);
  }

  @Test
  void aRowThatFailsIsShownAndLosesNoOther() {
    System.setProperty(Kernels.FOLDER, folder.toString());
    Failures failures = new Failures();
    Row row =
        Row.of(
            "w",
            BRIEF.of(
                () -> {
                  throw new IllegalStateException("broken");
                }));
    Stopwatch stopwatch =
        new Stopwatch(Jvm.current(List.of()), new Programs(folder, null, null), 1, true, failures);
    assertThat(
            Tables.ratios(List.of(stopwatch.compare(row), new Comparison(ROW, 5, List.of())), true))
        .endsWith("| w | failed |\n| a < b | 5 ns |\n");
    assertThat(failures.names()).containsExactly("w");
  }

  @Test
  void onlyTheTextBetweenTheMarksIsReplaced() throws IOException {
    Path file = Files.writeString(folder.resolve("p.md"), "a\n<!-- t -->\nold\n<!-- /t -->\nb");
    new Page(file).put("t", "new\n");
    assertThatIllegalStateException().isThrownBy(() -> new Page(file).put("u", "other\n"));
    assertThat(file).hasContent("a\n<!-- t -->\nnew\n<!-- /t -->\nb");
  }

  @Test
  void theManualHasMarksForEveryTable() throws IOException {
    Path root = Path.of(System.getProperty("interp.root"));
    for (Table table : Table.values()) {
      Page page = table == Table.HEADLINE ? Page.README : Page.PERFORMANCE;
      if (table != Table.RELEASED) {
        assertThat(Files.readString(root.resolve(page.file())))
            .containsSubsequence("<!-- " + table + " -->\n", "<!-- /" + table + " -->");
      }
    }
  }
}
