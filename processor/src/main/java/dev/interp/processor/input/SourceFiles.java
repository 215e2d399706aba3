package dev.interp.processor.input;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** Reads files named by a path, and reports a failure as a diagnostic. */
public final class SourceFiles {
  private SourceFiles() {}

  /** Returns the text of {@code file}. */
  public static Optional<Source> read(Path file, Diagnostics diagnostics) {
    try {
      return Optional.of(Source.read(file));
    } catch (NoSuchFileException e) {
      String tried = file.isAbsolute() ? "" : "; tried " + file.toAbsolutePath().normalize();
      diagnostics.error(Tag.MISSING_FILE, "cannot find " + file + tried);
    } catch (IOException e) {
      String cause = Files.isDirectory(file) ? "it is a folder" : Failures.of(e);
      diagnostics.error(Tag.UNREADABLE_FILE, "cannot read " + file + ": " + cause);
    }
    return Optional.empty();
  }
}
