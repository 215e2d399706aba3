package dev.interp.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs other programs, with their files in the folder of the kernels. */
public final class Processes {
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
    Path output = file("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectOutput(output.toFile())
            .redirectErrorStream(true);
    try {
      long start = System.nanoTime();
      int status = builder.start().waitFor();
      double nanos = (double) (System.nanoTime() - start);
      return new Outcome(status, Files.readAllLines(output), nanos);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
