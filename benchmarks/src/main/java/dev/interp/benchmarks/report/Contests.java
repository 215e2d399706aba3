package dev.interp.benchmarks.report;

import static dev.interp.benchmarks.Inputs.BILLION;
import static dev.interp.benchmarks.Inputs.NTT;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Processes;
import dev.interp.benchmarks.Processes.Outcome;
import dev.interp.benchmarks.peers.Solutions;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The contest examples, bundled, beside solutions by hand: whole processes, as a judge times them.
 */
final class Contests {
  private static final int RUNS = 4;
  private static final int SECONDS = 30;

  private Contests() {}

  /** An example under {@code examples/contests}, with the numbers of its largest input. */
  record Problem(String example, String size, Supplier<long[][]> input) {
    String work() {
      return "`" + example + "`, " + size;
    }
  }

  static List<Problem> problems() {
    int points = 1 << 17;
    int values = 1 << 19;
    int degree = 10_000_000;
    return List.of(
        new Problem(
            "LuoguP4781", "2,000 points", () -> new long[][] {{2000, 5}, Inputs.nodes(NTT, 4000)}),
        new Problem("Codeforces622F", "k = 10^6", () -> new long[][] {{1_000_000_000, 1_000_000}}),
        new Problem(
            "AtCoderArc033D",
            "N = 10^7",
            () -> new long[][] {{degree}, Inputs.values(BILLION, degree + 1), {543_210_987}}),
        new Problem(
            "AtCoderAbc208F",
            "K = 2,500,000",
            () -> new long[][] {{987_654_321_987_654_321L, 30, 2_500_000}}),
        new Problem(
            "AtCoderAbc137F", "p = 2,999", () -> new long[][] {{2999}, Inputs.values(2, 2999)}),
        new Problem(
            "LibraryCheckerInterpolation",
            "2^17 points",
            () -> new long[][] {{points}, Inputs.nodes(NTT, points), Inputs.values(NTT, points)}),
        new Problem(
            "LibraryCheckerShift",
            "2^19 values",
            () -> new long[][] {{values, values, 543_210_987}, Inputs.values(NTT, values)}));
  }

  /**
   * Returns the folder with the input and the bundled example's classes, which is made unless it
   * exists.
   */
  static Path prepare(Jvm jvm, Problem problem) {
    Path source = Path.of("examples/contests", problem.example(), "Main.java");
    String name = "contest-" + Kernels.stamp(source, Builds.COMMAND) + problem.example();
    Path folder = Processes.file(name);
    if (!Files.exists(folder.resolve("Main.class"))) {
      StringBuilder text = new StringBuilder();
      for (long[] line : problem.input().get()) {
        Arrays.stream(line).forEach(number -> text.append(number).append(' '));
        text.setCharAt(text.length() - 1, '\n');
      }
      Processes.write(name + "/input", text);
      Path bundled = folder.resolve("Main.java");
      Processes.run(jvm.java(), "-jar", Builds.COMMAND, "bundle", source, "-o", bundled).orThrow();
      Processes.run(Processes.tool("javac"), "--release", 8, "-nowarn", bundled).orThrow();
    }
    return folder;
  }

  static Report measure(Jvm jvm, List<Problem> problems, boolean quick, Failures failures) {
    List<List<String>> rows = new ArrayList<>();
    for (Problem problem : problems) {
      double[] nanos =
          failures.attempt(
              problem.work(),
              () -> time(jvm, problem, quick ? 1 : RUNS),
              new double[] {Double.NaN, Double.NaN});
      rows.add(
          List.of(
              problem.work(),
              Units.time(nanos[0]),
              "**" + Units.times(nanos[1] / nanos[0]) + "**",
              Report.verdict(nanos[0] <= 1.1 * nanos[1], nanos[0] <= nanos[1] / 2)));
    }
    List<String> header =
        List.of("Example", "Bundled", "Beside the usual template", "Must 0.91x, aim 2x");
    return new Report(Tables.of(header.subList(0, 3), rows), Tables.of(header, rows));
  }

  /** Returns the nanoseconds of the example and of the solution by hand. */
  private static double[] time(Jvm jvm, Problem problem, int runs) {
    Path folder = prepare(jvm, problem);
    double[] nanos = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int i = 0; i < runs; i++) {
      Outcome ours = run(jvm, folder, "-cp", folder, "Main");
      Outcome plain =
          run(
              jvm,
              folder,
              "-cp",
              Kernels.location(Solutions.class),
              Solutions.class.getName(),
              problem.example());
      if (!ours.lines().equals(plain.lines())) {
        throw new IllegalStateException("the two solutions disagree on " + problem.work());
      }
      nanos[0] = Math.min(nanos[0], ours.nanos());
      nanos[1] = Math.min(nanos[1], plain.nanos());
    }
    return nanos;
  }

  private static Outcome run(Jvm jvm, Path folder, Object... arguments) {
    List<Object> command = new ArrayList<>(List.of(jvm.java()));
    command.addAll(jvm.flags());
    command.addAll(List.of(arguments));
    return Processes.run(Redirect.from(folder.resolve("input").toFile()), SECONDS, command)
        .orThrow();
  }
}
