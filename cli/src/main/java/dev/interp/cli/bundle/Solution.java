package dev.interp.cli.bundle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.cli.console.BadInput;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.input.Failures;
import dev.interp.processor.input.SourceFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * The user's Java file, from which parts are cut. What is not UTF-8 is read as one character for
 * each byte, so the rest is written back as it was in any encoding that extends ASCII.
 */
final class Solution {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  final Source source;
  private final String text;
  private final String mark;
  private final Charset charset;
  private final BitSet cut = new BitSet();

  private Solution(String name, byte[] bytes) {
    charset = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes) ? UTF_8 : ISO_8859_1;
    String whole = new String(bytes, charset);
    mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    text = whole.substring(mark.length());
    source = Source.of(name, text);
  }

  /** Reads the file, or reports why not. */
  static Optional<Solution> read(Path file, Diagnostics diagnostics) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadInput(Tag.UNREADABLE_FILE, "cannot read " + file + ": it is not a regular file");
    }
    if (SourceFiles.read(file, diagnostics).filter(s -> s.requireText(diagnostics)).isEmpty()) {
      return Optional.empty();
    }
    try {
      Solution solution = new Solution(file.toString(), Files.readAllBytes(file));
      if (solution.text.indexOf(0) >= 0) {
        throw new BadInput(Tag.BAD_ENCODING, file + " is in UTF-16 or UTF-32; save it as UTF-8");
      }
      return Optional.of(solution);
    } catch (IOException e) {
      throw new BadInput(Tag.UNREADABLE_FILE, "cannot read " + file + ": " + Failures.of(e));
    }
  }

  /** Cuts a span with the blanks after it, and its whole line if nothing else stays there. */
  void cut(Span span) {
    int start = span.start();
    int end = span.end();
    while (end < text.length() && isBlank(end)) {
      end++;
    }
    cut.set(start, end);
    while (start > 0 && isBlank(start - 1)) {
      start--;
    }
    while (end < text.length() && isBlank(end)) {
      end++;
    }
    if ((start == 0 || isLineEnd(start - 1)) && end < text.length() && isLineEnd(end)) {
      cut.set(start, end + (text.startsWith("\r\n", end) ? 2 : 1));
    }
  }

  boolean isCut(int offset) {
    return cut.get(offset);
  }

  /** Returns the text with spaces for what is cut, so that each offset stays. */
  String blanked() {
    StringBuilder blanked = new StringBuilder(text);
    cut.stream().forEach(i -> blanked.setCharAt(i, ' '));
    return blanked.toString();
  }

  /** Returns the bytes of what is left, and then of lines in ASCII, with the file's line ends. */
  byte[] followedBy(String lines) {
    StringBuilder result = new StringBuilder(mark);
    for (int i = cut.nextClearBit(0); i < text.length(); i = cut.nextClearBit(i + 1)) {
      result.append(text.charAt(i));
    }
    if (!lines.isEmpty()) {
      String gap = text.endsWith("\n") ? "\n" : "\n\n";
      result.append((gap + lines).replace("\n", text.contains("\r\n") ? "\r\n" : "\n"));
    }
    return result.toString().getBytes(charset);
  }

  private boolean isBlank(int offset) {
    return text.charAt(offset) == ' ' || text.charAt(offset) == '\t' || isCut(offset);
  }

  private boolean isLineEnd(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }
}
