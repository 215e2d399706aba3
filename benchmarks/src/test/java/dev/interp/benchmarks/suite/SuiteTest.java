package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.GOLDILOCKS;
import static dev.interp.benchmarks.Inputs.MERSENNE;
import static dev.interp.benchmarks.Inputs.NTT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.benchmarks.Coding;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Results;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Side;
import dev.interp.benchmarks.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of row at a small size, without timing anything. A run checks the real sizes. */
class SuiteTest {
  @BeforeAll
  static void chooseFolder(@TempDir Path folder) {
    System.setProperty(Kernels.FOLDER, folder.toString());
  }

  static Stream<Named<Row>> rows() {
    List<Row> rows = new ArrayList<>(Suite.PROOFS);
    rows.removeIf(row -> row.work().startsWith("standalone"));
    Suite.SMALL.stream()
        .filter(row -> row.work().matches("`\\w+`, 5 .*Goldilocks"))
        .forEach(rows::add);
    for (long p : new long[] {NTT, BILLION, MERSENNE, GOLDILOCKS}) {
      rows.add(PrimeRows.evaluate(p, 16));
      rows.add(PrimeRows.interpolate(p, 300));
      rows.add(PrimeRows.multipoint(p, 256));
      rows.add(PrimeRows.multiply(p, 129));
    }
    rows.addAll(
        List.of(
            PrimeRows.evaluateAll(GOLDILOCKS, 16),
            PrimeRows.barycentric(16),
            ShardRows.ofCode(Coding.encoding(10, 4, 1500).inDirectBuffers()),
            ShardRows.ofCode(Coding.repair(10, 4, 1500)),
            ShardRows.generated(Coding.encoding(12, 9, 1500)),
            ShardRows.generated(Coding.repair(12, 9, 1500)),
            ShardRows.secret(1500),
            ShardRows.correction(9, 6, 100),
            WideRows.jam(Coding.encoding(5, 11, 12)),
            WideRows.jam(Coding.repair(5, 11, 256)),
            MethodRows.binary(64, 0x1B, 6),
            MethodRows.binary(128, 0x87, 5),
            MethodRows.geometricInterpolation(100),
            MethodRows.geometricEvaluation(100),
            MethodRows.modularSum(100),
            MethodRows.exactSum(100)));
    return rows.stream().map(row -> Named.of(row.work(), row));
  }

  private static long checksum(Side.InJmh side) {
    Task task = side.setUp().get();
    task.run();
    return Results.checksum(task.results(task.run()));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void everyJavaPeerGivesInterpsResultsOnItsSecondRunToo(Row row) {
    long expected = checksum(row.ours());
    assertThat(row.peers())
        .filteredOn(peer -> peer.kind() != Row.Kind.NATIVE)
        .filteredOn(peer -> ((Side.InJmh) peer.side()).installed().getAsBoolean())
        .isNotEmpty()
        .allSatisfy(peer -> assertThat(checksum((Side.InJmh) peer.side())).isEqualTo(expected));
  }

  @Test
  void theRowsOfATableHaveDistinctNames() {
    Stream.of(
            Suite.PRIMES,
            Suite.SMALL,
            Suite.SHARDS,
            Suite.WIDE,
            Suite.PROOFS,
            Suite.METHODS,
            Suite.RELEASED)
        .forEach(rows -> assertThat(rows).extracting(Row::work).doesNotHaveDuplicates());
  }
}
