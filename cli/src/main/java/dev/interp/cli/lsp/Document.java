package dev.interp.cli.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.grammar.source.Span;
import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of a text, with places as the protocol counts them. That differs from the compiler's
 * messages: both counts start at 0, a column is a UTF-16 unit, and only CR and LF end a line.
 */
final class Document {
  private static final Pattern LOCALHOST = Pattern.compile("(?i)^file://localhost(?=/)");
  private static final Pattern UNESCAPED = Pattern.compile("[^\\w%/:.~$-]+|%(?!\\p{XDigit}{2})");

  private final String uri;
  private final int version;
  private final String text;
  private final int[] lineStarts;

  Document(String uri, int version, String text) {
    this.uri = uri;
    this.version = version;
    this.text = text;
    lineStarts = IntStream.rangeClosed(0, text.length()).filter(i -> startsLine(text, i)).toArray();
  }

  private static boolean startsLine(String text, int offset) {
    return offset == 0
        || text.charAt(offset - 1) == '\n'
        || (text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset));
  }

  String uri() {
    return uri;
  }

  int version() {
    return version;
  }

  String text() {
    return text;
  }

  /** Returns the file, or nothing for a text that was never saved or lies on another machine. */
  Optional<Path> file() {
    try {
      // Editors differ in what they escape, and Path takes only a strict URI without a host.
      String local = LOCALHOST.matcher(uri).replaceFirst("file://");
      HexFormat percent = HexFormat.of().withPrefix("%");
      URI escaped =
          URI.create(
              UNESCAPED
                  .matcher(local)
                  .replaceAll(raw -> percent.formatHex(raw.group().getBytes(UTF_8))));
      return "file".equalsIgnoreCase(escaped.getScheme())
          ? Optional.of(Path.of(escaped))
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Returns the text after the changes, each of which counts in the result of the one before. */
  Document changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    Document result = this;
    for (TextDocumentContentChangeEvent change : changes) {
      Span span =
          change.getRange() == null
              ? new Span(0, result.text.length())
              : result.span(change.getRange());
      String edited =
          result.text.substring(0, span.start())
              + change.getText()
              + result.text.substring(span.end());
      result = new Document(uri, newVersion, edited);
    }
    return result;
  }

  /** A place beyond its line's end stands for that end, and likewise for the text. */
  int offset(Position position) {
    int line = Math.max(position.getLine(), 0);
    if (line >= lineStarts.length) {
      return text.length();
    }
    int start = lineStarts[line];
    int end = line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return start + Math.min(Math.max(position.getCharacter(), 0), end - start);
  }

  Span span(Range range) {
    int start = offset(range.getStart());
    int end = offset(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  private Position position(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - lineStarts[line]);
  }
}
