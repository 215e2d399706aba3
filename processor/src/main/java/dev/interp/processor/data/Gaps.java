package dev.interp.processor.data;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Notices where a column may have lost a term, which shifts all the later ones. A spreadsheet saves
 * an empty cell as an empty line, but a text with one after every line is just double-spaced.
 */
final class Gaps {
  private static final Pattern EMPTY_LINE = Pattern.compile("(?>\\R)[\\h\",;|]*+(?>\\R)");
  private static final Pattern EMPTY_CELL = Pattern.compile("(?m)^\"\"\\R\\z");

  private final Matcher emptyLine;
  private final Matcher emptyCell;
  private int last = -1;
  private int firstAfterGap = -1;
  private boolean isSingleSpaced;

  Gaps(String text) {
    emptyLine = EMPTY_LINE.matcher(text);
    emptyCell = EMPTY_CELL.matcher(text);
  }

  void add(Cell term) {
    // An empty line above the first term is usual.
    boolean afterGap =
        (last < 0 ? emptyCell.region(0, term.offset()) : emptyLine.region(last, term.offset()))
            .find();
    isSingleSpaced |= last >= 0 && !afterGap;
    if (afterGap && firstAfterGap < 0) {
      firstAfterGap = term.offset();
    }
    last = term.offset();
  }

  /** Returns the offset of the first term that follows a gap. */
  OptionalInt first() {
    return isSingleSpaced && firstAfterGap >= 0
        ? OptionalInt.of(firstAfterGap)
        : OptionalInt.empty();
  }
}
