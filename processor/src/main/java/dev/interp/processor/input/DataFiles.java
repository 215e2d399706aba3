package dev.interp.processor.input;

import dev.interp.grammar.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Finds the data files that a source names. */
@FunctionalInterface
public interface DataFiles {
  /**
   * Reads the file called {@code name} in the source.
   *
   * @throws MissingFileException if it is in none of the places where it may be
   */
  Source open(String name) throws IOException;

  /** Returns the data files that lie beside {@code sourceFile}, or at paths relative to it. */
  static DataFiles beside(Path sourceFile) {
    return name -> {
      Path file;
      try {
        file = sourceFile.resolveSibling(name);
      } catch (InvalidPathException e) {
        throw new IOException("this system cannot have a file of that name", e);
      }
      if (!Files.exists(file)) {
        throw new MissingFileException(name, List.of(file.toAbsolutePath().toString()));
      }
      // A pipe or a device could keep the build waiting for ever.
      if (!Files.isRegularFile(file)) {
        throw new IOException("it is not a regular file");
      }
      return Source.read(file);
    };
  }
}
