package dev.interp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the report says about the hardware. */
final class Machine {
  private static final int CHAIN = 50_000_000;

  /** On x86-64 since 2011, a multiplication of longs takes this many cycles to give its result. */
  private static final int MULTIPLY_LATENCY = 3;

  private Machine() {}

  static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }

  /** Times a chain of dependent multiplications, since a virtual machine may have no counters. */
  static double gigahertz() {
    double best = 0;
    for (int run = 0; run < 10; run++) {
      long start = System.nanoTime();
      long odd = squares(start | 1);
      // Using the result, which is odd, keeps the JIT from dropping the chain.
      long nanos = (System.nanoTime() - start) * (odd & 1);
      best = Math.max(best, (double) MULTIPLY_LATENCY * CHAIN / (double) nanos);
    }
    return best;
  }

  private static long squares(long start) {
    long value = start;
    for (int i = 0; i < CHAIN; i++) {
      value *= value;
    }
    return value;
  }
}
