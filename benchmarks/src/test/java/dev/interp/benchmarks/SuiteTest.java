package dev.interp.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.interp.benchmarks.Side.Timing;
import dev.interp.benchmarks.Stopwatch.Result;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the benchmarks compare and report, without timing anything. */
class SuiteTest {
  @BeforeAll
  static void chooseFolder(@TempDir Path folder) {
    System.setProperty(Kernels.FOLDER, folder.toString());
  }

  static Stream<Named<Row>> rowsWithJavaPeers() {
    return Suite.ALL.stream()
        .filter(row -> row.goal() instanceof Row.Faster && row.theirs() instanceof Side.InJmh)
        .map(row -> Named.of(row.work() + " beside " + row.peer(), row));
  }

  @ParameterizedTest
  @MethodSource("rowsWithJavaPeers")
  void bothSidesGiveTheSameValues(Row row) {
    assertThat(((Side.InJmh) row.ours()).setUp().get().run())
        .isEqualTo(((Side.InJmh) row.theirs()).setUp().get().run());
  }

  private static Side taking(double nanos, long value) {
    return new Side.External(() -> new Timing(nanos, 0, new long[] {value}));
  }

  @Test
  void aMissIsReportedAndADisagreementRefused() {
    Stopwatch stopwatch = new Stopwatch(Path.of("java"), List.of(), 1);
    Row.Goal goal = new Row.Faster(3, 9);
    Result slow =
        stopwatch
            .measure(List.of(new Row("a < b", taking(1000, 7), "p", taking(2500, 7), goal)))
            .get(0);
    assertThat(Tables.ratios(List.of(slow))).contains("| **2.5x** | 3x, **missed** | 9x |");
    assertThat(Chart.of(List.of(slow))).contains("a &lt; b (p)", ">2.5x<");
    assertThatIllegalStateException()
        .isThrownBy(
            () -> stopwatch.measure(List.of(new Row("w", taking(1, 7), "p", taking(9, 8), goal))))
        .withMessage("Interp and p disagree on w");
  }

  @Test
  void eachSideKeepsItsFastestPassOverAllRows() {
    Iterator<Integer> clock = List.of(5, 20, 7, 10, 4, 30, 8, 9).iterator();
    Side side = new Side.External(() -> new Timing(clock.next(), 0, 0));
    Row row = new Row("w", side, "p", side, new Row.Faster(1, 1));
    assertThat(new Stopwatch(Path.of("java"), List.of(), 2).measure(List.of(row, row)))
        .extracting(Result::ratio)
        .containsExactly(20.0 / 4, 9.0 / 7);
  }

  @Test
  void onlyTheTextBetweenTheMarksIsReplaced() {
    assertThat(Report.replace("a\n<!-- t -->\nold\n<!-- /t -->\nb", "t", "new\n"))
        .isEqualTo("a\n<!-- t -->\nnew\n<!-- /t -->\nb");
    assertThatIllegalStateException().isThrownBy(() -> Report.replace("a", "t", "new\n"));
  }
}
