package dev.interp.grammar.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The text of a source or data file, with the name that messages call it by. Immutable.
 *
 * <p>An oversized or binary file still gives a source; {@link #requireText} reports it.
 */
public final class Source {
  /** How much of an oversized file is kept, to show its first line. */
  private static final int OVERSIZED_SAMPLE = 1024;

  private final String name;
  private final String text;
  private final boolean oversized;
  private final @Nullable IntFunction<Position> origin;
  private volatile @Nullable LineIndex lines;

  private Source(
      String name, String text, boolean oversized, @Nullable IntFunction<Position> origin) {
    this.name = name;
    this.text = text;
    this.oversized = oversized;
    this.origin = origin;
  }

  /** Returns a source that holds {@code text}. */
  public static Source of(String name, String text) {
    return new Source(name, text, text.length() > Limits.FILE_BYTES, null);
  }

  /** Reads a file, which messages will call by the path as given. */
  public static Source read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    }
  }

  /** Reads a stream, never further than just past the size limit, and leaves it open. */
  public static Source read(String name, InputStream in) throws IOException {
    return decode(name, in.readNBytes(Limits.FILE_BYTES + 1));
  }

  /** Decodes UTF-8 or UTF-16, with or without a byte-order mark, or UTF-32 with one. */
  public static Source decode(String name, byte[] bytes) {
    boolean oversized = bytes.length > Limits.FILE_BYTES;
    byte[] kept = oversized ? Arrays.copyOf(bytes, OVERSIZED_SAMPLE) : bytes;
    return new Source(name, Decoding.decode(kept), oversized, null);
  }

  /** Returns a part of the text as a source whose positions are still those in this one. */
  public Source excerpt(Span span) {
    return embedded(text.substring(span.start(), span.end()), offset -> span.start() + offset);
  }

  /**
   * Returns a source that this one spells, as in a string literal, and whose positions are in this
   * one.
   *
   * @param offsets gives the offset here of each character of {@code inner}, and of its end
   */
  public Source embedded(String inner, IntUnaryOperator offsets) {
    return new Source(name, inner, false, offset -> at(offsets.applyAsInt(offset)));
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns the name without its folders. */
  public String fileName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** Returns the text, with its line ends as they were saved. */
  public String text() {
    return text;
  }

  /** Returns the position of the character at {@code offset}, or of the text's end. */
  public Position at(int offset) {
    return origin == null ? new Position(this, offset) : origin.apply(offset);
  }

  /** Returns whether this is text of an acceptable size, and reports it if not. */
  public boolean requireText(Diagnostics diagnostics) {
    if (oversized) {
      diagnostics.error(
          Tag.LIMIT_EXCEEDED,
          at(0),
          "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
      return false;
    }
    if (text.startsWith("PK\3\4")) {
      diagnostics.error(
          Tag.BINARY_FILE,
          at(0),
          "this is a zip archive or a workbook, not text; save a spreadsheet as CSV");
      return false;
    }
    int zero = text.indexOf(0);
    if (zero >= 0) {
      diagnostics.error(
          Tag.BINARY_FILE, at(zero), "this is a binary file, not text: it holds a zero byte");
    }
    return zero < 0;
  }

  LineIndex lines() {
    LineIndex index = lines;
    if (index == null) {
      index = new LineIndex(text);
      lines = index;
    }
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
