package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds which name stands above which column, in a table whose headings need not line up. */
final class Headings {
  private Headings() {}

  /**
   * Returns a name for each column, or nothing if the cells of {@code heading} do not match them.
   *
   * @param data the first rows of numbers; at least one
   */
  static Optional<List<Cell>> of(String text, Separator separator, Row heading, List<Row> data) {
    Row first = data.get(0);
    List<Row> spellings =
        separator == Separator.SPACES ? List.of(heading, heading.withUnits()) : List.of(heading);
    for (Row names : spellings) {
      if (names.filled().size() == first.filled().size()) {
        Iterator<Cell> next = names.filled().iterator();
        return Optional.of(first.cells().stream().map(c -> c.isEmpty() ? c : next.next()).toList());
      }
    }
    if (isFrame(text, separator, heading, data)) {
      Cell index = new Cell("", first.offset());
      return Optional.of(Stream.concat(Stream.of(index), heading.cells().stream()).toList());
    }
    boolean linesUp = separator != Separator.SPACES && heading.width() >= first.width();
    return linesUp ? Optional.of(heading.cells()) : Optional.empty();
  }

  /**
   * Returns whether this is a frame as pandas and R print it, whose first column labels the rows
   * and has no heading.
   */
  static boolean isFrame(String text, Separator separator, Row heading, List<Row> data) {
    Row first = data.get(0);
    if (separator != Separator.SPACES
        || heading.isComment()
        || heading.width() != first.width() - 1) {
      return false;
    }
    Cell label = first.cells().get(0);
    if (text.charAt(heading.offset()) == '"' && text.charAt(label.offset()) == '"') {
      return true;
    }
    String start = label.text() + data.get(Math.min(1, data.size() - 1)).cells().get(0).text();
    return column(text, heading.offset()) > end(text, label)
        && (start.matches("01|12") || end(text, heading.last()) == end(text, first.last()));
  }

  private static int end(String text, Cell cell) {
    return column(text, cell.offset()) + cell.text().length();
  }

  private static int column(String text, int offset) {
    int start = offset;
    while (start > 0 && !Characters.isLineEnd(text.charAt(start - 1))) {
      start--;
    }
    return offset - start;
  }
}
