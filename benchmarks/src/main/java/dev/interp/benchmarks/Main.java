package dev.interp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the benchmarks. It runs in the root of the repository. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    description = "Measures every row and rewrites docs/performance.md and its chart.")
public final class Main implements Callable<Integer> {
  @Parameters(arity = "0..1", description = "Only print the rows whose work and peer match this.")
  private @Nullable Pattern filter;

  @Option(names = "--jdk", description = "The home of another JDK to compare with this one.")
  private List<Path> otherJdks = new ArrayList<>();

  @Option(names = "--flag", description = "A flag for the JVMs that are measured.")
  private List<String> flags = new ArrayList<>();

  @Option(names = "--forks", description = "The JVMs for each side (default: ${DEFAULT-VALUE}).")
  private int forks = 2;

  private Main() {}

  /** Runs the benchmarks. */
  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Main()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    Path folder = Files.createTempDirectory(Path.of("benchmarks/target"), "kernels");
    System.setProperty(Kernels.FOLDER, folder.toAbsolutePath().toString());
    Stopwatch stopwatch = new Stopwatch(Processes.tool("java"), flags, forks);
    if (filter == null) {
      new Report(stopwatch).run(otherJdks);
      return 0;
    }
    Predicate<String> matches = filter.asPredicate();
    List<Row> rows =
        Suite.ALL.stream().filter(row -> matches.test(row.work() + " " + row.peer())).toList();
    System.out.print(Tables.ratios(stopwatch.measure(rows)));
    return 0;
  }
}
