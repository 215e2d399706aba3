package dev.interp.grammar.source;

/**
 * Finds the line and column of an offset. It keeps a checkpoint for each block of text rather than
 * for each line, so that neither millions of lines nor one enormous line make it costly.
 */
final class LineIndex {
  private static final int BLOCK = 1 << 14;

  /** Both count from 1; a column is a code point. */
  record Place(int line, int column) {}

  private final String text;
  private final Place[] checkpoints;

  LineIndex(String text) {
    this.text = text;
    checkpoints = new Place[text.length() / BLOCK + 1];
    checkpoints[0] = new Place(1, 1);
    for (int i = 1; i < checkpoints.length; i++) {
      checkpoints[i] = advance(checkpoints[i - 1], (i - 1) * BLOCK, i * BLOCK);
    }
  }

  Place placeOf(int offset) {
    return advance(checkpoints[offset / BLOCK], offset / BLOCK * BLOCK, offset);
  }

  private Place advance(Place start, int from, int to) {
    int line = start.line();
    int column = start.column();
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (Characters.isLineEnd(c)) {
        if (c != '\n' || i == 0 || text.charAt(i - 1) != '\r') {
          line++;
        }
        column = 1;
      } else if (!Character.isLowSurrogate(c)) {
        column++;
      }
    }
    return new Place(line, column);
  }
}
