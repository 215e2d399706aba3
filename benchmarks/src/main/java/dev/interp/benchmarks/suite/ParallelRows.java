package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Inputs.NTT;
import static dev.interp.benchmarks.Side.Pace.LONG;
import static dev.interp.benchmarks.Side.Pace.STEADY;

import dev.interp.benchmarks.Coding;
import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Row;
import java.util.List;

/** The parallel members, on all cores, beside their twins on one thread. */
final class ParallelRows {
  private static final String TWIN = "one thread";

  private ParallelRows() {}

  static List<Row> all() {
    Coding coding = Coding.encoding(10, 4, 1 << 20);
    return List.of(
        Row.of(
                "`evaluateAllParallel`, 256 points, 2^20 arguments",
                STEADY.of(() -> Words.evaluateAll("evaluateAllParallel", NTT, 256, 1 << 20)))
            .besideOwn(TWIN, STEADY.of(() -> Words.evaluateAll("evaluateAll", NTT, 256, 1 << 20))),
        Row.of(
                ShardRows.work("extendParallel", coding),
                STEADY.of(() -> ShardRows.extend("extendParallel", coding)))
            .besideOwn(TWIN, STEADY.of(() -> ShardRows.extend("extend", coding))),
        Row.of(
                "`FpPoly.interpolateParallel`, 2^19 points",
                LONG.of(() -> Words.coefficients(NTT, Inputs.nodes(NTT, 1 << 19), true)))
            .besideOwn(TWIN, LONG.of(() -> Words.coefficients(NTT, 1 << 19))));
  }
}
