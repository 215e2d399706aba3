package dev.interp.processor.output;

import dev.interp.grammar.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The files that an annotation read or looked for in vain. The processor leaves this beside the
 * generated sources, and the Maven plugin learns from it when to compile the annotation again.
 *
 * @param annotatedClass the binary name of the top-level class or {@code package-info}
 * @param fingerprints by absolute path
 */
public record InputRecord(String annotatedClass, Map<Path, String> fingerprints) {
  /** How the name of a record's file ends. */
  public static final String SUFFIX = ".interp-inputs";

  private static final String HEADER = "# Files that Interp read for ";
  private static final String ABSENT = "absent";

  public InputRecord {
    fingerprints = Map.copyOf(fingerprints);
  }

  /** Returns a word that changes whenever the file's content does, or the file comes or goes. */
  public static String fingerprint(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return ABSENT;
    }
    if (Files.size(file) > Limits.FILE_BYTES) {
      // A large archive, or a file that is about to be refused: reading it all would take long.
      return Files.size(file) + "@" + Files.getLastModifiedTime(file).toMillis();
    }
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Returns the text to save as {@code file}. */
  public String format(Path file) {
    RecordText text = new RecordText(file, HEADER);
    StringBuilder lines = new StringBuilder(text.firstLine(annotatedClass));
    new TreeMap<>(fingerprints)
        .forEach(
            (input, fingerprint) -> lines.append(fingerprint + " " + text.format(input) + "\n"));
    return lines.toString();
  }

  /** Reads a record, or returns nothing if {@code file} is not one. */
  public static Optional<InputRecord> read(Path file) throws IOException {
    RecordText text = new RecordText(file, HEADER);
    return text.read(
        (annotatedClass, lines) -> {
          Map<Path, String> fingerprints = new TreeMap<>();
          for (String line : lines) {
            int space = line.indexOf(' ');
            fingerprints.put(
                text.parse(line.substring(space + 1)), line.substring(0, Math.max(space, 0)));
          }
          return new InputRecord(annotatedClass, fingerprints);
        });
  }
}
