package dev.interp.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the report says about the hardware. */
final class Machine {
  private Machine() {}

  /** Returns the processor, its widest vectors where Linux tells them, and the cores. */
  static String describe() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    String flags = entry(lines, "flags", "");
    return entry(lines, "model name", System.getProperty("os.arch"))
        + (flags.contains("avx512f") ? " with AVX-512" : flags.contains("avx2") ? " with AVX2" : "")
        + (", " + Runtime.getRuntime().availableProcessors() + " cores");
  }

  private static String entry(List<String> lines, String name, String otherwise) {
    return lines.stream()
        .filter(line -> line.startsWith(name))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(otherwise);
  }
}
