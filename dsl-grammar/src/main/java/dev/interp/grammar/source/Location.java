package dev.interp.grammar.source;

/**
 * Where an error is, as it is shown. Unlike a {@link Position} it does not keep the file in memory.
 *
 * @param excerpt the source line, clipped around the place if it is long
 * @param caret spaces and a {@code ^} that stands under the place in the excerpt
 */
public record Location(String file, int line, int column, String excerpt, String caret) {
  private static final int WIDTH = 120;
  private static final int BEFORE_WHEN_CLIPPED = 60;
  private static final String CUT = "...";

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
        " ".repeat(before.codePoints().map(Location::cells).sum()) + "^");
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
