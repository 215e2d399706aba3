package dev.interp.benchmarks;

import dev.interp.Interpolate;
import dev.interp.benchmarks.Processes.Outcome;
import dev.interp.benchmarks.Side.Timing;
import dev.interp.processor.annotation.InterpolateProcessor;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What the compiler itself costs, timed from outside as a user waits for it. */
final class Builds {
  private static final int RUNS = 9;
  private static final int MOST_MEGABYTES = 2048;
  private static final int LEAST_MEGABYTES = 8;

  private Builds() {}

  /** A class with or without a 2,000-point annotation. Without it, javac gets no processor. */
  static Side javac(boolean annotated) {
    return new Side.External(
        () -> {
          String annotation = "@dev.interp.Interpolate(\"" + Inputs.poly(Inputs.NTT, 2000) + "\")";
          Path source =
              Processes.write("javac/A.java", (annotated ? annotation : "") + " class A {}");
          Path runtime = Kernels.location(Interpolate.class);
          List<Object> command = new ArrayList<>();
          command.addAll(List.of(Processes.tool("javac"), "-cp", runtime, source));
          command.addAll(List.of("-d", Processes.file("javac")));
          if (annotated) {
            Path processor = Kernels.location(InterpolateProcessor.class);
            command.addAll(List.of("-processorpath", processor + File.pathSeparator + runtime));
          }
          double[] nanos =
              IntStream.range(0, RUNS)
                  .mapToDouble(i -> Processes.run("", command.toArray()).orThrow().nanos())
                  .sorted()
                  .toArray();
          return new Timing(nanos[RUNS / 2], Double.NaN, "");
        });
  }

  /** Returns the rows of a table of {@code interp compile} and javac on ever more points. */
  static List<List<String>> growth() {
    List<List<String>> rows = new ArrayList<>();
    for (int points = 10_000; points <= 1_000_000; points *= 10) {
      Path source = Processes.write("growth/f.interp", Inputs.poly(Inputs.NTT, points));
      double compile = compile(source, MOST_MEGABYTES).orThrow().nanos();
      Outcome javac =
          Processes.run(
              "",
              Processes.tool("javac"),
              "-J-Xmx" + MOST_MEGABYTES + "m",
              "-cp",
              Kernels.location(Interpolate.class),
              source.resolveSibling("F.java"));
      int heap = LEAST_MEGABYTES;
      while (compile(source, heap).status() != 0) {
        heap *= 2;
      }
      rows.add(
          List.of(
              Units.count(points),
              Units.time(compile),
              heap + " MB",
              Units.time(javac.orThrow().nanos())));
    }
    return rows;
  }

  private static Outcome compile(Path source, int megabytes) {
    Path java = Processes.tool("java");
    String heap = "-Xmx" + megabytes + "m";
    return Processes.run(
        "",
        java,
        heap,
        "-jar",
        "cli/target/interp.jar",
        "compile",
        source,
        "-d",
        Processes.file("growth"));
  }
}
