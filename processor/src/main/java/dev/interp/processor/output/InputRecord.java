package dev.interp.processor.output;

import dev.interp.grammar.source.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Returns the text to save as {@code file}; its paths are relative, so a project can move. */
  public String format(Path file) {
    Path folder = folderOf(file);
    StringBuilder text = new StringBuilder(HEADER + encode(annotatedClass) + "\n");
    new TreeMap<>(fingerprints)
        .forEach(
            (input, fingerprint) -> {
              boolean sameDrive = Objects.equals(folder.getRoot(), input.getRoot());
              Path path = sameDrive ? folder.relativize(input) : input;
              text.append(fingerprint).append(' ').append(encode(path.toString())).append('\n');
            });
    return text.toString();
  }

  /** Reads a record, or returns nothing if {@code file} is not one. */
  public static Optional<InputRecord> read(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    if (lines.isEmpty() || !lines.get(0).startsWith(HEADER)) {
      return Optional.empty();
    }
    try {
      Map<Path, String> fingerprints = new TreeMap<>();
      for (String line : lines.subList(1, lines.size())) {
        int space = line.indexOf(' ');
        Path input = folderOf(file).resolve(decode(line.substring(space + 1))).normalize();
        fingerprints.put(input, line.substring(0, Math.max(space, 0)));
      }
      String annotatedClass = decode(lines.get(0).substring(HEADER.length()));
      return Optional.of(new InputRecord(annotatedClass, fingerprints));
    } catch (IllegalArgumentException e) {
      throw new IOException(file + " is damaged; run a clean build", e);
    }
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolve("..").normalize();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("%2F", "/");
  }

  private static String decode(String text) {
    return URLDecoder.decode(text, StandardCharsets.UTF_8);
  }
}
