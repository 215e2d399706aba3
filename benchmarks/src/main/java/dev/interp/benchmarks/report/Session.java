package dev.interp.benchmarks.report;

import static java.util.stream.Collectors.joining;

import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.cold.Cell;
import dev.interp.benchmarks.matrix.LargestBases;
import dev.interp.benchmarks.matrix.MemberMatrix;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Measures tables, or those of their rows that match a pattern. */
final class Session {
  /** The first calls that the README shows: a short one, which Interp loses, and a long one. */
  private static final List<String> HEADLINE_CELLS =
      List.of("Lagrange.evaluate, 30, 998244353", "FpPoly.interpolate, 131,072, 998244353");

  private final Options options;
  private final Jvm jvm;
  private final Failures failures;
  private final Stopwatch stopwatch;
  private final Variants variants;
  private final FirstCalls firstCalls;

  /**
   * What the command line chose.
   *
   * @param quick whether each side runs about once, at a small size where a table has many
   */
  record Options(
      Jvm jvm,
      Programs programs,
      List<Jvm> otherJdks,
      @Nullable Jvm baseline,
      @Nullable Pattern filter,
      int forks,
      boolean quick) {}

  Session(Options options, Failures failures) {
    this.options = options;
    this.failures = failures;
    jvm = options.jvm();
    stopwatch = new Stopwatch(jvm, options.programs(), options.forks(), options.quick(), failures);
    variants = new Variants(stopwatch, jvm);
    firstCalls = new FirstCalls(jvm, options.forks(), failures);
  }

  /** The matrix cannot tell before it runs. */
  boolean hasWork(Table table) {
    return switch (table) {
      case FIRST -> !cells(table).isEmpty();
      case CONTESTS -> !problems().isEmpty();
      case LARGEST -> !fields().isEmpty();
      case MATRIX -> true;
      default -> isWhole(table) || !rows(table).isEmpty();
    };
  }

  /** Compiles all that a table runs, unless an earlier run of this build has. */
  void prepare(Table table) {
    rows(table).forEach(row -> failures.run(row.work(), () -> Stopwatch.prepare(row)));
    switch (table) {
      case FIRST, HEADLINE -> firstCalls.prepare(cells(table));
      case CONTESTS ->
          problems().forEach(p -> failures.run(p.work(), () -> Contests.prepare(jvm, p)));
      case MATRIX ->
          MemberMatrix.FIELDS.forEach(
              f -> failures.run(f, () -> MemberMatrix.prepare(f, matrixPattern())));
      case LARGEST ->
          fields().forEach(f -> failures.run(f, () -> LargestBases.prepare(f, divisor())));
      case RELEASED -> Variants.prepare(rows(table), baseline());
      default -> {}
    }
  }

  Report measure(Table table) {
    return switch (table) {
      case SMALL ->
          new Report(Tables.range(comparisons(table)), Tables.ratios(comparisons(table), true));
      case PRIMES, WIDE ->
          new Report(
              Tables.byLastPart(comparisons(table)), Tables.ratios(comparisons(table), true));
      case SHARDS, PROOFS, METHODS, PARALLEL ->
          new Report(
              Tables.ratios(comparisons(table), false), Tables.ratios(comparisons(table), true));
      case FIRST -> FirstCalls.report(firstCalls.measure(cells(table)));
      case HEADLINE ->
          Report.of(Tables.brief(comparisons(table), firstCalls.measure(cells(table))));
      case CONTESTS -> Contests.measure(jvm, problems(), options.quick(), failures);
      case COSTS -> Report.of(variants.costs(rows(table), options.otherJdks()));
      case VECTORS -> variants.vectors(rows(table));
      case COMPILER -> Report.of(Builds.table(jvm, options.quick()));
      case MATRIX -> MatrixTable.measure(jvm, matrixPattern(), failures);
      case LARGEST -> LargestTable.measure(jvm, fields(), divisor(), failures);
      case RELEASED -> Report.of(variants.released(rows(table), baseline(), isWhole(table)));
    };
  }

  List<Comparison> comparisons(Table table) {
    return rows(table).stream().map(stopwatch::compare).toList();
  }

  private List<Row> rows(Table table) {
    return chosen(
        table,
        table.rows(),
        row ->
            row.work() + row.peers().stream().map(peer -> "\n" + peer.name()).collect(joining()));
  }

  private List<Cell> cells(Table table) {
    List<Cell> cells = chosen(table, Cell.all(), Cell::name);
    if (table == Table.HEADLINE) {
      return cells.stream().filter(cell -> HEADLINE_CELLS.contains(cell.name())).toList();
    }
    return options.quick() && isWhole(table) ? Cell.firstOfEachCall(cells) : cells;
  }

  private List<Contests.Problem> problems() {
    return chosen(Table.CONTESTS, Contests.problems(), Contests.Problem::work);
  }

  private List<String> fields() {
    return chosen(Table.LARGEST, LargestBases.FIELDS, field -> field);
  }

  private int divisor() {
    return options.quick() ? 100 : 1;
  }

  private String matrixPattern() {
    return !isWhole(Table.MATRIX) ? "" + options.filter() : options.quick() ? "RANGE 4$" : "";
  }

  private Jvm baseline() {
    return Objects.requireNonNull(options.baseline());
  }

  private <T> List<T> chosen(Table table, List<T> all, Function<T, String> name) {
    return all.stream()
        .filter(one -> isWhole(table) || name.apply(one).lines().anyMatch(this::matches))
        .toList();
  }

  private boolean isWhole(Table table) {
    return matches(table.toString());
  }

  private boolean matches(String text) {
    Pattern filter = options.filter();
    return filter == null || filter.matcher(text).find();
  }
}
