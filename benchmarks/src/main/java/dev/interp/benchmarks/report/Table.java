package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.suite.Suite;
import java.util.List;
import java.util.Locale;

/** The tables of the report, in the order of a whole run. */
enum Table {
  PRIMES,
  SMALL,
  SHARDS,
  WIDE,
  PROOFS,
  METHODS,
  FIRST,
  /** The README's table and the chart. */
  HEADLINE,
  CONTESTS,
  PARALLEL,
  COSTS,
  VECTORS,
  COMPILER,
  MATRIX,
  LARGEST,
  /** This build beside another. The manual does not show it. */
  RELEASED;

  List<Row> rows() {
    return switch (this) {
      case PRIMES -> Suite.PRIMES;
      case SMALL -> Suite.SMALL;
      case WIDE -> Suite.WIDE;
      case VECTORS -> Suite.VECTORIZED;
      case SHARDS -> Suite.SHARDS;
      case PROOFS -> Suite.PROOFS;
      case METHODS -> Suite.METHODS;
      case PARALLEL -> Suite.PARALLEL;
      case HEADLINE -> Suite.HEADLINE;
      case COSTS -> Suite.KERNELS;
      case RELEASED -> Suite.RELEASED;
      case FIRST, CONTESTS, COMPILER, MATRIX, LARGEST -> List.of();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
