package dev.interp.benchmarks;

import dev.interp.benchmarks.Side.Timing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The installed FLINT, through a small C program. */
final class Flint {
  private static final String SOURCE = "benchmarks/src/main/c/flint_peer.c";

  private Flint() {}

  static Side side(String operation, long p, int points) {
    return new Side.External(
        () -> {
          List<String> lines = run(operation, p, points);
          long[] results = lines.stream().skip(2).mapToLong(Long::parseUnsignedLong).toArray();
          return new Timing(Double.parseDouble(lines.get(1)), Double.NaN, results);
        });
  }

  static String version() {
    return run("evaluate", Inputs.NTT, 2).get(0);
  }

  private static List<String> run(String operation, long p, int points) {
    Path program = Processes.file("flint_peer");
    if (!Files.exists(program)) {
      Processes.run("", "cc", "-O2", "-o", program, SOURCE, "-lflint", "-lgmp").orThrow();
    }
    StringBuilder input = new StringBuilder(p + " " + points + "\n");
    Arrays.stream(Inputs.nodes(p, points)).forEach(x -> input.append(x).append('\n'));
    Arrays.stream(Inputs.values(p, points)).forEach(y -> input.append(y).append('\n'));
    return Processes.run(input, program, operation).orThrow().lines();
  }
}
