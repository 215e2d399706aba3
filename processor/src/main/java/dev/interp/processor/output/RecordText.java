package dev.interp.processor.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * The format of the records that lie beside generated sources: ASCII lines, of which the first is a
 * header and a class's name. Paths are relative to the record, so that a project can move.
 */
record RecordText(Path file, String header) {
  String firstLine(String className) {
    return header + encode(className) + "\n";
  }

  String format(Path path) {
    Path folder = folder();
    boolean sameDrive = Objects.equals(folder.getRoot(), path.getRoot());
    return encode((sameDrive ? folder.relativize(path) : path).toString());
  }

  Path parse(String path) {
    return folder().resolve(decode(path)).normalize();
  }

  /** Gives the name and the other lines to {@code parser}, unless the file lacks the header. */
  <T> Optional<T> read(BiFunction<String, List<String>, T> parser) throws IOException {
    List<String> lines = Files.readAllLines(file, ISO_8859_1);
    if (lines.isEmpty() || !lines.get(0).startsWith(header)) {
      return Optional.empty();
    }
    try {
      String className = decode(lines.get(0).substring(header.length()));
      return Optional.of(parser.apply(className, lines.subList(1, lines.size())));
    } catch (IllegalArgumentException e) {
      throw new IOException(file + " is damaged; run a clean build", e);
    }
  }

  private Path folder() {
    return file.toAbsolutePath().resolve("..").normalize();
  }

  static String decode(String text) {
    return URLDecoder.decode(text, UTF_8);
  }

  static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("%2F", "/");
  }
}
