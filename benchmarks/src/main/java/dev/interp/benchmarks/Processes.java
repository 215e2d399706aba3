package dev.interp.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs other programs, with their files in the folder of the kernels. */
public final class Processes {
  /** The seconds that a program gets unless its caller says otherwise. */
  private static final int PATIENCE = 300;

  private Processes() {}

  /** What a program printed, and how long it ran. */
  public record Outcome(int status, List<String> lines, double nanos) {
    public Outcome orThrow() {
      if (status != 0) {
        throw new IllegalStateException("a program failed:\n" + String.join("\n", lines));
      }
      return this;
    }
  }

  public static Path file(String name) {
    return Path.of(System.getProperty(Kernels.FOLDER), name);
  }

  public static Path write(String name, CharSequence text) {
    try {
      Files.createDirectories(file(name).resolveSibling(""));
      return Files.writeString(file(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Path tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name);
  }

  public static Outcome run(Object... command) {
    return run(Redirect.INHERIT, PATIENCE, List.of(command));
  }

  /**
   * Ends a program that takes longer than that; what it has printed is kept, and its status is not
   * 0.
   */
  public static Outcome run(Redirect input, int seconds, List<?> command) {
    Path output = file("output-" + Thread.currentThread().getName());
    ProcessBuilder builder =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .redirectInput(input)
            .redirectOutput(output.toFile())
            .redirectErrorStream(true);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      if (!process.waitFor(seconds, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
        Files.writeString(output, "\nstopped after " + seconds + " s\n", StandardOpenOption.APPEND);
      }
      double nanos = (double) (System.nanoTime() - start);
      return new Outcome(process.exitValue(), Files.readAllLines(output), nanos);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
