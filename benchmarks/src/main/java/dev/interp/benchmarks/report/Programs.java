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
  private static final String LEOPARD_LIBRARY = "liblibleopard.a";

  private final Path sources;
  private final @Nullable Path flint;
  private final List<Object> leopard;
  private final Map<Library, Optional<Path>> built = new EnumMap<>(Library.class);

  /**
   * Takes the folder with FLINT's {@code include} and {@code lib}, or null for the system's; and
   * that with Leopard's header and library, or null.
   */
  Programs(Path sources, @Nullable Path flint, @Nullable Path leopard) {
    if (flint != null && !Files.exists(flint.resolve("include/flint/flint.h"))) {
      throw new IllegalArgumentException("there is no include/flint/flint.h in " + flint);
    }
    this.sources = sources;
    this.flint = flint == null ? null : flint.toAbsolutePath();
    this.leopard = leopard == null ? List.of() : leopardOptions(leopard.toAbsolutePath());
  }

  /** Leopard has no installed form, and its own build names the library after the target. */
  private static List<Object> leopardOptions(Path folder) {
    for (Path library :
        List.of(
            folder.resolve(LEOPARD_LIBRARY), folder.resolve("build").resolve(LEOPARD_LIBRARY))) {
      if (Files.exists(library) && Files.exists(folder.resolve("leopard.h"))) {
        return List.of("-I" + folder, library, "-fopenmp");
      }
    }
    throw new IllegalArgumentException(
        "expected leopard.h in "
            + folder
            + ", and "
            + LEOPARD_LIBRARY
            + " there or in its folder build");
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
    if (library == Library.LEOPARD && leopard.isEmpty()) {
      return Optional.empty();
    }
    Path program = Processes.file("peer-" + library);
    List<Object> command =
        new ArrayList<>(
            switch (library) {
              case FLINT -> List.of("cc", sources.resolve("flint_peer.c"), "-lflint", "-lgmp");
              case ISAL -> List.of("cc", sources.resolve("isal_peer.c"), "-lisal");
              case NTL -> List.of("c++", sources.resolve("ntl_peer.cc"), "-lntl", "-pthread");
              case LEOPARD -> List.of("c++", sources.resolve("leopard_peer.cc"));
            });
    command.addAll(List.of("-O2", "-o", program));
    boolean named = library == Library.LEOPARD || (library == Library.FLINT && flint != null);
    if (library == Library.LEOPARD) {
      command.addAll(leopard);
    } else if (named && flint != null) {
      Path lib = flint.resolve(Files.isDirectory(flint.resolve("lib64")) ? "lib64" : "lib");
      command.addAll(
          List.of("-I" + flint.resolve("include"), "-L" + lib, "-Wl,-rpath," + lib, "-lmpfr"));
      command.addAll(List.of("-lm", "-pthread"));
    }
    if (named) {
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
