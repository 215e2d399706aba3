package dev.interp.grammar.source;

/**
 * Where an error is, as it is shown. Unlike a {@link Position} it does not keep the file in memory.
 *
 * @param excerpt the source line, clipped around the place if it is long
 * @param caret spaces and a {@code ^} that stands under the place in the excerpt
 * @param span the word, number, string or sign at the place; empty at the end of a line
 */
public record Location(String file, int line, int column, String excerpt, String caret, Span span) {
  private static final int WIDTH = 120;
  private static final int BEFORE_WHEN_CLIPPED = 60;
  private static final String CUT = "...";

  /** Creates a place in a text whose offsets are not known. */
  public Location(String file, int line, int column, String excerpt, String caret) {
    this(file, line, column, excerpt, caret, new Span(0, 0));
  }

  static Location of(Position position) {
    String text = position.source().text();
    int offset = position.offset();
    int start = offset;
    while (start > 0 && offset - start < WIDTH && !Characters.isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    boolean cutBefore = offset - start == WIDTH;
    if (cutBefore) {
      start = offset - BEFORE_WHEN_CLIPPED;
    }
    int farthest = Math.min(text.length(), Math.max(start + WIDTH, offset + WIDTH / 4));
    int end = offset;
    while (end < farthest && !Characters.isLineEnd(text.charAt(end))) {
      end++;
    }
    boolean cutAfter = end < text.length() && !Characters.isLineEnd(text.charAt(end));
    String before = (cutBefore ? CUT : "") + Characters.printable(text.substring(start, offset));
    String after = Characters.printable(text.substring(offset, end)) + (cutAfter ? CUT : "");
    return new Location(
        Characters.printable(position.source().name()),
        position.line(),
        position.column(),
        before + after,
        " ".repeat(before.codePoints().map(Location::cells).sum()) + "^",
        new Span(offset, endOfWord(text, offset)));
  }

  private static int endOfWord(String text, int start) {
    if (start == text.length() || Characters.isLineEnd(text.charAt(start))) {
      return start;
    }
    char first = Characters.fold(text.charAt(start));
    int end = start + Character.charCount(text.codePointAt(start));
    if (first == '"') {
      while (end < text.length() && !Characters.isLineEnd(text.charAt(end))) {
        if (Characters.fold(text.charAt(end++)) == '"') {
          break;
        }
      }
    } else if (first == '-' || continuesWord(text, start)) {
      while (continuesWord(text, end)) {
        end++;
      }
    }
    return end;
  }

  private static boolean continuesWord(String text, int at) {
    if (at == text.length()) {
      return false;
    }
    char c = Characters.fold(text.charAt(at));
    boolean decimalPoint =
        c == '.'
            && at + 1 < text.length()
            && Character.isDigit(text.charAt(at + 1))
            && (at == 0 || text.charAt(at - 1) != '.');
    return Character.isLetterOrDigit(c) || c == '_' || decimalPoint;
  }

  /** Terminals give East Asian characters two cells and combining marks none. */
  private static int cells(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) || Character.isIdeographic(c);
    return wide ? 2 : 1;
  }

  /** Returns the place as {@code file:line:column}. */
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
