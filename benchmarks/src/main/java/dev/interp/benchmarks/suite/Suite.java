package dev.interp.benchmarks.suite;

import dev.interp.benchmarks.Row;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Every row. Nothing is set up until a side is asked for its task. */
public final class Suite {
  public static final List<Row> PRIMES = PrimeRows.all();
  public static final List<Row> SMALL = SmallRows.all();
  public static final List<Row> SHARDS = ShardRows.all();
  public static final List<Row> WIDE = WideRows.all();
  public static final List<Row> PROOFS = ProofRows.all();
  public static final List<Row> METHODS = MethodRows.all();
  public static final List<Row> PARALLEL = ParallelRows.all();
  private static final List<Row> FIRST_RELEASE = ReleasedRows.all();

  /** A row's index here names it to another JVM. */
  public static final List<Row> ALL =
      Stream.of(PRIMES, SMALL, SHARDS, WIDE, PROOFS, METHODS, PARALLEL, FIRST_RELEASE)
          .flatMap(List::stream)
          .toList();

  public static final List<Row> HEADLINE = ALL.stream().filter(Row::headline).toList();

  /** A headline row of each kind of kernel. */
  public static final List<Row> KERNELS =
      named(
          "`evaluate`, 256",
          "`evaluateAll`, 256",
          "`FpPoly.interpolate`, 131",
          "`ShardCode.encode`, 10+4, 64",
          "`extend` of a blob");

  /** A row for each family of loops that is shaped for the JIT's vectorizer. */
  public static final List<Row> VECTORIZED =
      named(
          "`evaluateAll`, 256 points, 4,096 arguments, mod 998244353",
          "`evaluateAll`, 256 points, 4,096 arguments, mod Goldilocks",
          "`interpolate`, 256 nodes",
          "`multiply`, 131,072 by 131,072, mod 998244353",
          "`multiply`, 131,072 by 131,072, mod Goldilocks",
          "`FpPoly.interpolate`, 2,000",
          "`ShardCode.encode`, 10+4, 64",
          "`leopard`, 512+512",
          "`extend` of a blob",
          "`Poly.interpolate`, 2,000 points, GF(2^128)");

  /**
   * The first release's rows, and one for each kernel that came later, which only later builds run.
   */
  public static final List<Row> RELEASED =
      Stream.concat(
              FIRST_RELEASE.stream(),
              named(
                  "`multiply`, 131,072 by 131,072, mod 2^61-1",
                  "`ShardCode.encode`, 10+4, 1 KiB",
                  "`ShardCode.repair`",
                  "`lagrange`, 41 of 60",
                  "`extend` of a blob",
                  "`Poly.interpolate`, 100 points, GF(2^128)",
                  "`Geometric.interpolate`")
                  .stream())
          .toList();

  private Suite() {}

  /** Returns the first row that starts with each text. */
  private static List<Row> named(String... starts) {
    return Stream.of(starts)
        .map(start -> ALL.stream().filter(row -> row.work().startsWith(start)).findFirst())
        .map(Optional::orElseThrow)
        .toList();
  }

  /** Compiles the classes of the rows at these indices, with the Interp on the class path. */
  public static void main(String[] indices) {
    for (String index : indices) {
      Objects.requireNonNull(ALL.get(Integer.parseInt(index)).ours().setUp().get());
    }
  }
}
