package dev.interp.processor.check;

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
   * @throws NotFound if it is in none of the places where it may be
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
        throw new NotFound(name, List.of(file.toAbsolutePath().toString()));
      }
      // A pipe or a device could keep the build waiting for ever.
      if (!Files.isRegularFile(file)) {
        throw new IOException("it is not a regular file");
      }
      return Source.read(file);
    };
  }

  /** A file is in none of the places where it was looked for; the message lists them. */
  final class NotFound extends IOException {
    private static final long serialVersionUID = 1;

    private final String[] places;

    /** Describes the search for {@code name}. */
    public NotFound(String name, List<String> places) {
      super("cannot find \"" + name + "\"; tried " + String.join(", ", places));
      this.places = places.toArray(new String[0]);
    }

    /** Returns each place tried, in order. */
    public List<String> places() {
      return List.of(places);
    }
  }
}
