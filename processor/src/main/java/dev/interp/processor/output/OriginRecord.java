package dev.interp.processor.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Whose annotation a class came from. The processor leaves this beside the class's source, so that
 * a later compilation of other files knows that the name is taken.
 *
 * @param annotated the qualified name of a type, or of a package followed by {@code .package-info}
 * @param source the annotated file, if the compiler tells where it is
 */
public record OriginRecord(String annotated, Optional<Path> source) {
  /** What a record's file name has in place of its class's {@code .java}. */
  public static final String SUFFIX = ".interp-origin";

  private static final String HEADER = "# Declared for Interp on ";

  /** Returns the text to save as {@code file}. */
  public String format(Path file) {
    RecordText text = new RecordText(file, HEADER);
    return text.firstLine(annotated) + source.map(path -> text.format(path) + "\n").orElse("");
  }

  /** Reads a record, or returns nothing if {@code file} is missing or is not one. */
  public static Optional<OriginRecord> read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    RecordText text = new RecordText(file, HEADER);
    return text.read(
        (annotated, lines) ->
            new OriginRecord(annotated, lines.stream().findFirst().map(text::parse)));
  }

  /** Returns whether the annotation is on {@code topLevelClass} or on a type inside it. */
  public boolean isWithin(String topLevelClass) {
    return (annotated + ".").startsWith(topLevelClass + ".");
  }
}
