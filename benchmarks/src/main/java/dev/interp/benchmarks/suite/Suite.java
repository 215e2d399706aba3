package dev.interp.benchmarks.suite;

import dev.interp.benchmarks.Row;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Every row. Nothing is set up until a side is asked for its task. */
public final class Suite {
  public static final List<Row> PRIMES = PrimeRows.all();
  public static final List<Row> SHARDS = ShardRows.all();
  public static final List<Row> PROOFS = ProofRows.all();
  public static final List<Row> METHODS = MethodRows.all();
  public static final List<Row> PARALLEL = ParallelRows.all();
  public static final List<Row> RELEASED = ReleasedRows.all();

  /** A row's index here names it to another JVM. */
  public static final List<Row> ALL =
      Stream.of(PRIMES, SHARDS, PROOFS, METHODS, PARALLEL, RELEASED).flatMap(List::stream).toList();

  public static final List<Row> HEADLINE = ALL.stream().filter(Row::headline).toList();

  /** A headline row of each kind of kernel. */
  public static final List<Row> KERNELS =
      Stream.of("`evaluate`", "`evaluateAll`", "`FpPoly", "`ShardCode", "`extend` of a blob")
          .map(start -> HEADLINE.stream().filter(row -> row.work().startsWith(start)).findFirst())
          .map(Optional::orElseThrow)
          .toList();

  private Suite() {}

  /** Compiles the classes of the rows at these indices, with the Interp on the class path. */
  public static void main(String[] indices) {
    for (String index : indices) {
      Objects.requireNonNull(ALL.get(Integer.parseInt(index)).ours().setUp().get());
    }
  }
}
