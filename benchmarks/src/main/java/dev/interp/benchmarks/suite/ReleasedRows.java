package dev.interp.benchmarks.suite;

import static dev.interp.benchmarks.Inputs.BABY_BEAR;
import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.GOLDILOCKS;
import static dev.interp.benchmarks.Inputs.MERSENNE;
import static dev.interp.benchmarks.Inputs.NTT;
import static dev.interp.benchmarks.Side.Pace.SLOW;
import static dev.interp.benchmarks.Side.Pace.STEADY;
import static dev.interp.benchmarks.suite.PrimeRows.LARGE;
import static dev.interp.benchmarks.suite.ShardRows.KIB;

import dev.interp.benchmarks.Coding;
import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Row;
import java.util.ArrayList;
import java.util.List;

/**
 * The work that the first release measured. Interp's side of it uses only what that release has, so
 * it runs on any build; the peers are not run.
 */
final class ReleasedRows {
  private ReleasedRows() {}

  static List<Row> all() {
    List<Row> rows = new ArrayList<>();
    for (long p : new long[] {NTT, BABY_BEAR, MERSENNE, GOLDILOCKS}) {
      for (int points : new int[] {2, 4, 16, 256, 4096}) {
        rows.add(PrimeRows.evaluate(p, points));
      }
    }
    rows.addAll(
        List.of(
            PrimeRows.evaluateAll(NTT, 16),
            PrimeRows.evaluateAll(NTT, 256),
            PrimeRows.barycentric(256),
            ProofRows.evaluation(),
            ProofRows.packedEvaluation(),
            ShardRows.generated(Coding.encoding(10, 4, 64 * KIB)),
            ShardRows.secret(64 * KIB),
            PrimeRows.interpolate(NTT, 2000),
            PrimeRows.interpolate(NTT, LARGE),
            PrimeRows.interpolate(BILLION, LARGE),
            PrimeRows.multipoint(NTT, LARGE),
            PrimeRows.multipoint(BILLION, LARGE),
            Row.of(
                "`FpPoly.interpolate`, 2^20 points",
                SLOW.of(() -> Words.coefficients(NTT, 1 << 20))),
            MethodRows.modularSum(1_000_000)));
    rows.addAll(ParallelRows.all());
    rows.addAll(firstSizes());
    return List.copyOf(rows);
  }

  /** The first size of each of that release's schemes. */
  private static List<Row> firstSizes() {
    return List.of(
        PrimeRows.evaluate(NTT, 33),
        PrimeRows.evaluate(NTT, 64),
        PrimeRows.evaluate(MERSENNE, 33),
        PrimeRows.evaluate(GOLDILOCKS, 17),
        PrimeRows.barycentric(9),
        PrimeRows.barycentric(4097),
        PrimeRows.evaluateAll(NTT, 5),
        Row.of(
            "`evaluateAll`, 256 points, 32 arguments",
            STEADY.of(() -> Words.evaluateAll("evaluateAll", NTT, 256, 32))),
        PrimeRows.interpolate(NTT, 192),
        Row.of(
            "`FpPoly.evaluateAll`, 5,001 by 5,001",
            STEADY.of(() -> Words.multipoint(NTT, Inputs.nodes(NTT, 5001)))));
  }
}
