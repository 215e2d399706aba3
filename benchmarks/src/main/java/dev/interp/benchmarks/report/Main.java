package dev.interp.benchmarks.report;

import static java.util.stream.Collectors.joining;

import dev.interp.Interpolate;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Side.Library;
import dev.interp.processor.annotation.InterpolateProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
      "With PATTERN, --flag or --quick it rewrites nothing. Every row of a table, with its goal, is"
          + " in benchmarks/target/report/NAME.md."
    })
public final class Main implements Callable<Integer> {
  private static final Path REPORTS = Path.of("benchmarks/target/report");
  private static final Path KERNELS = Path.of("benchmarks/target/kernels");
  private static final Path CHART = Path.of("docs/ratios.svg");

  /** Their rows stand in other tables too, or are too many to try a pattern on unasked. */
  private static final Set<Table> ONLY_BY_NAME =
      Set.of(Table.HEADLINE, Table.COSTS, Table.VECTORS, Table.FIRST, Table.MATRIX, Table.LARGEST);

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
      names = "--leopard",
      paramLabel = "DIR",
      description = "The folder with Leopard-RS's header and its built library.")
  private @Nullable Path leopard;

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

  @Option(
      names = "--prepare",
      description = "Only compile what the tables run, so that the next run measures at once.")
  private boolean prepareOnly;

  private final Failures failures = new Failures();

  private Main() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true);
    System.exit(line.execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    chooseFolder();
    Session.Options options;
    Session session;
    List<Table> chosen;
    try {
      options = options();
      session = new Session(options, failures);
      chosen = choose(session);
    } catch (IllegalArgumentException e) {
      System.err.println("benchmarks/run: " + e.getMessage());
      return CommandLine.ExitCode.USAGE;
    }
    chosen.forEach(table -> failures.run("preparing " + table, () -> session.prepare(table)));
    if (!prepareOnly) {
      String machine = describe(options);
      System.out.println(machine);
      Files.createDirectories(REPORTS);
      for (Table table : chosen) {
        failures.run("the table " + table, () -> measure(session, table, machine));
      }
    }
    failures.names().stream().distinct().forEach(name -> System.out.println("Failed: " + name));
    return failures.names().isEmpty() ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
  }

  /** Runs of one build share their compiled classes. Those of other builds are deleted. */
  private static void chooseFolder() throws IOException {
    Path folder =
        KERNELS.resolve(
            Kernels.stamp(
                Kernels.location(Interpolate.class),
                Kernels.location(InterpolateProcessor.class),
                Kernels.location(Main.class)));
    if (Files.exists(KERNELS) && !Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(KERNELS)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.setProperty(Kernels.FOLDER, Files.createDirectories(folder).toAbsolutePath().toString());
  }

  private Session.Options options() throws IOException {
    if (baseline == null && tables.contains(Table.RELEASED)) {
      throw new IllegalArgumentException("the table released needs --baseline");
    }
    Jvm jvm = Jvm.current(flags);
    return new Session.Options(
        jvm,
        new Programs(Path.of("benchmarks/src/main/c"), flint, leopard),
        otherJdks.stream().map(jvm::withJdk).toList(),
        baseline == null ? null : jvm.withBuild(baseline),
        filter,
        forks,
        quick);
  }

  private List<Table> choose(Session session) {
    List<Table> chosen =
        Stream.of(Table.values())
            .filter(
                table ->
                    tables.isEmpty()
                        ? filter == null || !ONLY_BY_NAME.contains(table)
                        : tables.contains(table))
            .filter(table -> table != Table.RELEASED || baseline != null)
            .filter(session::hasWork)
            .toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("no row matches " + filter);
    }
    return chosen;
  }

  private boolean publishes() {
    return filter == null && flags.isEmpty() && !quick;
  }

  private String describe(Session.Options options) throws IOException {
    return ("Measured on " + Machine.describe() + ", with JDK " + options.jvm().version())
        + Stream.of(Library.values())
            .filter(library -> filter == null)
            .map(library -> ", " + options.programs().describe(library))
            .collect(joining())
        + ".\n";
  }

  /** A table is recorded as soon as it is measured, so that a run may be stopped at any time. */
  private void measure(Session session, Table table, String machine) {
    long start = System.nanoTime();
    Report report = session.measure(table);
    String heading =
        "## " + table + ", in " + Units.time((double) (System.nanoTime() - start)) + "\n\n";
    System.out.println(heading + (filter == null ? report.brief() : report.details()));
    try {
      if (filter == null) {
        Files.writeString(
            REPORTS.resolve(table + ".md"), heading + machine + "\n" + report.details());
      }
      if (publishes() && table == Table.HEADLINE) {
        Files.writeString(CHART, Chart.of(session.comparisons(table)));
        Page.README.put(table.toString(), report.page());
      } else if (publishes() && table != Table.RELEASED) {
        Page.PERFORMANCE.put(table.toString(), report.page());
        Page.PERFORMANCE.put("machine", machine);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
