package dev.interp.processor.data;

import dev.interp.grammar.source.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A file's first rows under one separator.
 *
 * @param points how many of them are points
 * @param misses how many should be points and are not
 * @param cutShort why the rows after them cannot be split
 */
record Preview(
    Separator separator, List<Row> rows, long points, long misses, Optional<DataError> cutShort) {
  private static final int ROWS = 100;
  private static final int ROWS_WITH_COMMENTS = 5000;

  static Preview of(String text, Separator separator) {
    RowScanner all =
        new RowScanner(text, Math.min(text.length(), 2 * Limits.DATA_ROW_LENGTH), separator);
    List<Row> rows = new ArrayList<>();
    Optional<DataError> cutShort = Optional.empty();
    try {
      Optional<Row> row = all.next();
      int plain = 0;
      while (row.isPresent() && plain < ROWS && rows.size() < ROWS_WITH_COMMENTS) {
        rows.add(row.get());
        plain += row.get().isComment() ? 0 : 1;
        row = all.next();
      }
    } catch (DataError error) {
      cutShort = Optional.of(error);
    }
    try {
      Columns columns = Columns.of(separator, rows);
      List<Row> due = rows.stream().filter(columns::mustBePoint).toList();
      long points = due.stream().filter(columns::isPoint).count();
      return new Preview(separator, rows, points, due.size() - points, cutShort);
    } catch (DataError ambiguous) {
      return new Preview(separator, rows, 0, rows.size(), cutShort);
    }
  }

  long rowsWithTwoNumbers() {
    return rows.stream().filter(Row::hasTwoNumbers).count();
  }

  long rowsOfTwoCells() {
    return rows.stream().filter(row -> row.width() == 2).count();
  }

  /** Returns how many cells below the titles are numbers. */
  long numbers() {
    return rows.stream()
        .filter(row -> !row.isComment())
        .dropWhile(row -> row.isTitle(separator))
        .flatMap(row -> row.cells().stream())
        .filter(Cell::isNumber)
        .count();
  }
}
