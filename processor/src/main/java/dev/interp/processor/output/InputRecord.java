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
 * generated sources, and the plugins learn from it what the annotation's classes depend on.
 *
 * @param annotatedClass the binary name of the top-level class or {@code package-info}
 * @param fingerprints of files on disk, by absolute path
 * @param resources the fingerprints of what was looked for on the class path, by name
 */
public record InputRecord(
    String annotatedClass, Map<Path, String> fingerprints, Map<String, String> resources) {
  /** How the name of a record's file ends. */
  public static final String SUFFIX = ".interp-inputs";

  /** The fingerprint of a file that is not there. */
  public static final String ABSENT = "absent";

  private static final String HEADER = "# Files that Interp read for ";
  // In a path, the colon would be encoded.
  private static final String RESOURCE = "classpath:";

  public InputRecord {
    fingerprints = Map.copyOf(fingerprints);
    resources = Map.copyOf(resources);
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
    return fingerprint(Optional.of(Files.newInputStream(file)));
  }

  /** Returns the fingerprint of a file with this content, which it closes, or of a missing one. */
  public static String fingerprint(Optional<InputStream> content) throws IOException {
    if (content.isEmpty()) {
      return ABSENT;
    }
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
    try (InputStream in = new DigestInputStream(content.get(), digest)) {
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
    new TreeMap<>(resources)
        .forEach(
            (name, fingerprint) ->
                lines.append(fingerprint + " " + RESOURCE + RecordText.encode(name) + "\n"));
    return lines.toString();
  }

  /** Returns the records below a folder of generated sources, by their files. */
  public static Map<Path, InputRecord> readAll(Path folder) throws IOException {
    Map<Path, InputRecord> records = new TreeMap<>();
    for (Path file : new OutputDirectory(folder).filesEndingIn(SUFFIX)) {
      read(file).ifPresent(record -> records.put(file, record));
    }
    return records;
  }

  /** Reads a record, or returns nothing if {@code file} is not one. */
  public static Optional<InputRecord> read(Path file) throws IOException {
    RecordText text = new RecordText(file, HEADER);
    return text.read(
        (annotatedClass, lines) -> {
          Map<Path, String> fingerprints = new TreeMap<>();
          Map<String, String> resources = new TreeMap<>();
          for (String line : lines) {
            int space = line.indexOf(' ');
            String fingerprint = line.substring(0, Math.max(space, 0));
            String input = line.substring(space + 1);
            if (input.startsWith(RESOURCE)) {
              resources.put(RecordText.decode(input.substring(RESOURCE.length())), fingerprint);
            } else {
              fingerprints.put(text.parse(input), fingerprint);
            }
          }
          return new InputRecord(annotatedClass, fingerprints, resources);
        });
  }
}
