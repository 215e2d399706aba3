package dev.interp.benchmarks.report;

import dev.interp.benchmarks.Processes;
import dev.interp.benchmarks.Processes.Outcome;
import dev.interp.benchmarks.Side.Library;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The native peers' programs, each compiled when first needed. {@code peer.h} has their usage. */
final class Programs {
  private static final int NO_SUCH_OPERATION = 3;

  private final Path sources;
  private final @Nullable Path flint;
  private final Map<Library, Optional<Path>> built = new EnumMap<>(Library.class);

  /** Takes the folder with FLINT's {@code include} and {@code lib}, or null for the system's. */
  Programs(Path sources, @Nullable Path flint) {
    if (flint != null && !Files.exists(flint.resolve("include/flint/flint.h"))) {
      throw new IllegalArgumentException("there is no include/flint/flint.h in " + flint);
    }
    this.sources = sources;
    this.flint = flint == null ? null : flint.toAbsolutePath();
  }

  /** What an operation took, and its results. */
  @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
  record Run(double nanos, byte[] results) {}

  /** Returns the library's name and version, or says that it is missing. */
  String describe(Library library) {
    return program(library)
        .map(program -> library.title + " " + Processes.run(program).orThrow().lines().get(0))
        .orElse("no " + library.title);
  }

  /** Returns nothing if the library is missing, or if its version lacks the operation. */
  Optional<Run> run(Library library, String operation, byte[] problem, int millis) {
    Optional<Path> program = program(library);
    if (program.isEmpty()) {
      return Optional.empty();
    }
    try {
      Path input = Files.write(Processes.file("problem"), problem);
      Path output = Processes.file("results");
      Outcome outcome = Processes.run(program.get(), operation, millis, input, output);
      if (outcome.status() == NO_SUCH_OPERATION) {
        return Optional.empty();
      }
      double nanos = Double.parseDouble(outcome.orThrow().lines().get(0));
      return Optional.of(new Run(nanos, Files.readAllBytes(output)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Path> program(Library library) {
    return built.computeIfAbsent(library, this::build);
  }

  private Optional<Path> build(Library library) {
    Path program = Processes.file("peer-" + library);
    List<Object> command =
        new ArrayList<>(
            switch (library) {
              case FLINT -> List.of("cc", sources.resolve("flint_peer.c"), "-lflint", "-lgmp");
              case ISAL -> List.of("cc", sources.resolve("isal_peer.c"), "-lisal");
              case NTL -> List.of("c++", sources.resolve("ntl_peer.cc"), "-lntl", "-pthread");
            });
    command.addAll(List.of("-O2", "-o", program));
    if (library == Library.FLINT && flint != null) {
      Path lib = flint.resolve(Files.isDirectory(flint.resolve("lib64")) ? "lib64" : "lib");
      command.addAll(
          List.of("-I" + flint.resolve("include"), "-L" + lib, "-Wl,-rpath," + lib, "-lmpfr"));
      command.addAll(List.of("-lm", "-pthread"));
      // A folder that the user named has to work.
      Processes.run(command.toArray()).orThrow();
      return Optional.of(program);
    }
    String reason;
    try {
      Outcome outcome = Processes.run(command.toArray());
      if (outcome.status() == 0) {
        return Optional.of(program);
      }
      reason = String.join("\n", outcome.lines());
    } catch (UncheckedIOException e) {
      reason = "there is no " + command.get(0);
    }
    System.err.println(library.title + " is missing: " + reason);
    return Optional.empty();
  }
}
