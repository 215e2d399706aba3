package dev.interp.benchmarks.report;

import static java.util.stream.Collectors.partitioningBy;

import dev.interp.Interpolate;
import dev.interp.benchmarks.Kernels;
import dev.interp.benchmarks.Processes;
import dev.interp.benchmarks.Processes.Outcome;
import dev.interp.processor.annotation.InterpolateProcessor;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A JVM to measure in, with a build of Interp.
 *
 * @param kernels the folder of the classes that this build generates
 */
record Jvm(Path java, List<String> flags, Path runtime, Path processor, Path kernels) {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  static Jvm current(List<String> flags) {
    return new Jvm(
        Processes.tool("java"),
        flags,
        Kernels.location(Interpolate.class),
        Kernels.location(InterpolateProcessor.class),
        Processes.file(""));
  }

  Jvm withJdk(Path home) {
    return new Jvm(home.resolve("bin/java"), flags, runtime, processor, kernels);
  }

  Jvm withFlag(String flag) {
    List<String> more = Stream.concat(flags.stream(), Stream.of(flag)).toList();
    return new Jvm(java, more, runtime, processor, kernels);
  }

  /** Takes Interp from the jars of another checkout. */
  Jvm withBuild(Path root) throws IOException {
    Path library = jar(root, "runtime");
    Path compiler = jar(root, "processor");
    return new Jvm(
        java, flags, library, compiler, kernels.resolve(Kernels.stamp(library, compiler)));
  }

  private static Path jar(Path root, String module) throws IOException {
    Path target = root.resolve(module).resolve("target");
    if (Files.isDirectory(target)) {
      try (DirectoryStream<Path> jars = Files.newDirectoryStream(target, "interp-*[0-9].jar")) {
        for (Path jar : jars) {
          return jar.toAbsolutePath();
        }
      }
    }
    throw new IllegalArgumentException(
        "there is no jar in " + target + "; run `mvn -DskipTests package` in " + root);
  }

  /** This JVM's build comes first, and so hides the suite's own. */
  String classPath() {
    return String.join(File.pathSeparator, runtime.toString(), processor.toString(), CLASS_PATH);
  }

  List<String> arguments() {
    return Stream.concat(flags.stream(), Stream.of("-D" + Kernels.FOLDER + "=" + kernels)).toList();
  }

  String version() {
    return Processes.run(java, "--version").orThrow().lines().get(0).split(" ", 3)[1];
  }

  Outcome run(Class<?> main, String... arguments) {
    return Processes.run(command(main, arguments).toArray()).orThrow();
  }

  /**
   * Returns the lines with tabs that a program prints, even if it fails. Any other line is a
   * failure.
   */
  List<String> records(
      String name, Failures failures, int seconds, Class<?> main, String... arguments) {
    Outcome outcome = Processes.run(Redirect.INHERIT, seconds, command(main, arguments));
    Map<Boolean, List<String>> lines =
        outcome.lines().stream().collect(partitioningBy(line -> line.indexOf('\t') > 0));
    List<String> others = lines.getOrDefault(false, List.of());
    if (outcome.status() != 0 || !others.isEmpty()) {
      failures.add(name, String.join("\n", others));
    }
    return lines.getOrDefault(true, List.of());
  }

  private List<Object> command(Class<?> main, String... arguments) {
    List<Object> command = new ArrayList<>(List.of(java, "-cp", classPath()));
    command.addAll(arguments());
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return command;
  }
}
