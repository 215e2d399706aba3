package dev.interp.benchmarks.report;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.stream.Collectors.joining;

import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Row;
import dev.interp.benchmarks.Side.Library;
import dev.interp.benchmarks.cold.Cell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the benchmarks. It runs in the root of the repository. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description = {
      "Measures the tables, and rewrites them in docs/performance.md, its chart and the README.",
      "With PATTERN, --flag or --quick it rewrites nothing. All that it prints is also in"
          + " benchmarks/target/report.md, with each cell of the matrix."
    })
public final class Main implements Callable<Integer> {
  private static final Path LOG = Path.of("benchmarks/target/report.md");
  private static final Path CHART = Path.of("docs/ratios.svg");

  @Parameters(
      arity = "0..1",
      paramLabel = "PATTERN",
      description = "Only the rows whose table, work or peer matches this.")
  private @Nullable Pattern filter;

  @Option(
      names = "--table",
      split = ",",
      paramLabel = "NAME",
      description = "Only these tables, of: ${COMPLETION-CANDIDATES}.")
  private List<Table> tables = new ArrayList<>();

  @Option(
      names = "--flint",
      paramLabel = "DIR",
      description = "The folder with FLINT's include and lib (default: the system's FLINT).")
  private @Nullable Path flint;

  @Option(
      names = "--baseline",
      paramLabel = "DIR",
      description = "Another checkout of Interp, packaged, for the table released.")
  private @Nullable Path baseline;

  @Option(names = "--jdk", paramLabel = "HOME", description = "Another JDK, for the table costs.")
  private List<Path> otherJdks = new ArrayList<>();

  @Option(names = "--flag", paramLabel = "FLAG", description = "A flag for the measured JVMs.")
  private List<String> flags = new ArrayList<>();

  @Option(names = "--forks", description = "The JVMs for each side (default: ${DEFAULT-VALUE}).")
  private int forks = 1;

  @Option(
      names = "--quick",
      description = "Check that all sides run and agree; times mean nothing.")
  private boolean quick;

  private Main() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true);
    System.exit(line.execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Path folder = Files.createTempDirectory(Path.of("benchmarks/target"), "kernels");
    System.setProperty(Kernels.FOLDER, folder.toAbsolutePath().toString());
    Run run;
    try {
      run = new Run();
    } catch (IllegalArgumentException e) {
      System.err.println("benchmarks/run: " + e.getMessage());
      return CommandLine.ExitCode.USAGE;
    }
    return run.all();
  }

  /** One run with these options, which it checks before anything is measured. */
  private final class Run {
    private final boolean publishes = filter == null && flags.isEmpty() && !quick;
    private final Jvm jvm = Jvm.current(flags);
    private final Programs programs = new Programs(Path.of("benchmarks/src/main/c"), flint);
    private final Stopwatch stopwatch = new Stopwatch(jvm, programs, forks, quick);
    private final Variants variants = new Variants(stopwatch, jvm);
    private final List<Jvm> jdks = otherJdks.stream().map(jvm::withJdk).toList();
    private final @Nullable Jvm earlier;
    private final Set<Table> chosen = EnumSet.allOf(Table.class);

    Run() throws IOException {
      earlier = baseline == null ? null : jvm.withBuild(baseline);
      if (earlier == null && tables.contains(Table.RELEASED)) {
        throw new IllegalArgumentException("the table released needs --baseline");
      }
      if (!tables.isEmpty()) {
        chosen.retainAll(tables);
      } else if (filter != null) {
        // Their rows stand in other tables too.
        chosen.removeAll(Set.of(Table.HEADLINE, Table.COSTS));
      }
      chosen.removeIf(table -> table == Table.RELEASED && earlier == null);
      chosen.removeIf(
          table -> !isWhole(table) && !cellsAreAskedFor(table) && rows(table).isEmpty());
      if (chosen.isEmpty()) {
        throw new IllegalArgumentException("no row matches " + filter);
      }
    }

    /** A table that fails is reported and left as it was, and the others are still measured. */
    int all() throws IOException {
      String machine =
          ("Measured on " + Machine.describe() + ", with JDK " + jvm.version() + ", ")
              + Stream.of(Library.values())
                  .filter(library -> publishes)
                  .map(programs::describe)
                  .collect(joining(", "))
              + ".\n";
      Files.writeString(LOG, "");
      print(machine);
      int status = CommandLine.ExitCode.OK;
      for (Table table : chosen) {
        long start = System.nanoTime();
        try {
          String text = measure(table);
          print("## " + table + ", in " + Units.time((double) (System.nanoTime() - start)) + "\n");
          print(text);
          if (publishes && table != Table.RELEASED) {
            publish(table, text, machine);
          }
        } catch (IllegalStateException e) {
          System.err.println("The table " + table + " failed:");
          e.printStackTrace(System.err);
          status = CommandLine.ExitCode.SOFTWARE;
        }
      }
      return status;
    }

    private String measure(Table table) {
      return switch (table) {
        case PRIMES, SHARDS, PROOFS, METHODS, PARALLEL -> Tables.ratios(comparisons(table));
        case HEADLINE -> Tables.brief(comparisons(table));
        case COSTS -> variants.costs(rows(table), jdks);
        case FIRST ->
            FirstCalls.report(
                    new FirstCalls(jvm, forks, new Failures())
                        .measure(
                            Cell.all().stream()
                                .filter(cell -> isWhole(table) || matches(cell.name()))
                                .toList()))
                .details();
        case COMPILER -> Builds.table(jvm, quick);
        case MATRIX ->
            MatrixTable.measure(
                jvm, isWhole(table) ? (quick ? "RANGE 4$" : "") : "" + filter, Main::log);
        case RELEASED ->
            variants.released(rows(table), Objects.requireNonNull(earlier), isWhole(table));
      };
    }

    private void publish(Table table, String text, String machine) throws IOException {
      if (table == Table.HEADLINE) {
        Files.writeString(CHART, Chart.of(comparisons(table)));
        Page.README.put(table.toString(), text);
      } else if (table == Table.PRIMES) {
        Page.PERFORMANCE.put(table.toString(), Tables.byPrime(comparisons(table)));
      } else {
        Page.PERFORMANCE.put(table.toString(), text);
      }
      Page.PERFORMANCE.put("machine", machine);
    }

    private List<Comparison> comparisons(Table table) {
      return rows(table).stream().map(stopwatch::compare).toList();
    }

    private List<Row> rows(Table table) {
      return table.rows().stream()
          .filter(
              row ->
                  isWhole(table)
                      || matches(row.work())
                      || row.peers().stream().anyMatch(peer -> matches(peer.name())))
          .toList();
    }

    private boolean isWhole(Table table) {
      return matches(table.toString());
    }

    /** The matrix has no rows to try a pattern on, so it takes one only where it is named. */
    private boolean cellsAreAskedFor(Table table) {
      return (table == Table.MATRIX || table == Table.FIRST) && tables.contains(table);
    }

    private boolean matches(String text) {
      return filter == null || filter.matcher(text).find();
    }
  }

  private static void print(String text) {
    System.out.println(text);
    log(text);
  }

  private static void log(String text) {
    try {
      Files.writeString(LOG, text + "\n", APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
