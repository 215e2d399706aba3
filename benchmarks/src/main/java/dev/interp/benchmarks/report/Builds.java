package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Inputs;
import dev.interp.benchmarks.Processes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the compiler itself costs, timed from outside as a user waits for it. */
final class Builds {
  /** Declarations by the name of their row. Every release takes them. */
  static final Map<String, String> ANNOTATIONS =
      new TreeMap<>(
          Map.of(
              "javac on an `@Interpolate` of 2,000 points",
              Inputs.poly(Inputs.NTT, 2000),
              "javac on an `@Interpolate` of six small bases",
              String.join(
                  "\\n",
                  "basis b mod 998244353 on 1..7 degree 3",
                  "basis c mod babybear on 0..3 at 4..5",
                  "basis d mod goldilocks on 1..32 at 33..40",
                  "basis e over GF(2^8, 0x11D) on 0..9 at 10..13",
                  "basis f mod ed25519_fr on 1..60 degree 40",
                  "basis g over Q on 1..5")));

  static final Path COMMAND = Path.of("cli/target/interp.jar");

  private static final int RUNS = 3;

  /** Points, and the megabytes of heap that they are given. */
  private static final int[][] SIZES = {{10_000, 32}, {1_000_000, 1024}};

  private Builds() {}

  static String table(Jvm jvm, boolean quick) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("javac on an empty class", Units.time(javac(jvm, "")), ""));
    ANNOTATIONS.forEach((work, text) -> rows.add(List.of(work, Units.time(javac(jvm, text)), "")));
    for (int i = 0; i < (quick ? 1 : SIZES.length); i++) {
      rows.add(compile(jvm, SIZES[i][0], SIZES[i][1]));
    }
    return Tables.of(List.of("Work", "Time", "Then javac"), rows);
  }

  /** Returns the nanoseconds for a class with these declarations, or with none and no processor. */
  static double javac(Jvm jvm, String declarations) {
    boolean annotated = !declarations.isEmpty();
    String annotation = "@dev.interp.Interpolate(\"" + declarations + "\")";
    Path source = Processes.write("javac/A.java", (annotated ? annotation : "") + " class A {}");
    List<Object> command = new ArrayList<>();
    command.addAll(List.of(Processes.tool("javac"), "-cp", jvm.runtime(), source));
    command.addAll(List.of("-d", Processes.file("javac")));
    if (annotated) {
      command.addAll(
          List.of("-processorpath", jvm.processor() + File.pathSeparator + jvm.runtime()));
    }
    return IntStream.range(0, RUNS).mapToDouble(i -> nanos(command.toArray())).min().orElseThrow();
  }

  private static List<String> compile(Jvm jvm, int points, int megabytes) {
    Path source = Processes.write("growth/f.interp", Inputs.poly(Inputs.NTT, points));
    Path folder = Processes.file("growth");
    String heap = "-Xmx" + megabytes + "m";
    double compile = nanos(jvm.java(), heap, "-jar", COMMAND, "compile", source, "-d", folder);
    double javac = nanos(Processes.tool("javac"), "-cp", jvm.runtime(), folder.resolve("F.java"));
    return List.of(
        "`interp compile`, " + Inputs.count(points) + " points, `" + heap + "`",
        Units.time(compile),
        Units.time(javac));
  }

  private static double nanos(Object... command) {
    return Processes.run(command).orThrow().nanos();
  }
}
