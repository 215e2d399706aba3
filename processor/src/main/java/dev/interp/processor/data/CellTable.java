package dev.interp.processor.data;

import dev.interp.grammar.source.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A text as rows of cells, with the separator judged from its first rows. */
final class CellTable {
  private static final int ROWS = 100;
  private static final int ROWS_WITH_COMMENTS = 5000;

  /** Where no separator gives a point, the nearest miss gives the most telling errors. */
  private static final Comparator<Preview> FOR_POINTS =
      Comparator.comparingLong(Preview::points)
          .thenComparing(Preview::isNamed)
          .thenComparingLong(preview -> preview.count(Row::hasTwoNumbers))
          .thenComparingLong(preview -> preview.count(row -> row.width() == 2));

  /**
   * The first rows under one separator.
   *
   * @param points how many of them are points
   * @param misses how many should be points and are not
   * @param isNamed whether there are points, and a header says which column is x
   * @param cutShort why the rows after them cannot be split
   */
  private record Preview(
      Separator separator,
      List<Row> rows,
      long points,
      long misses,
      boolean isNamed,
      Optional<DataError> cutShort) {
    long count(Predicate<Row> test) {
      return rows.stream().filter(test).count();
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

  private final String text;
  private final ReadOptions options;
  private final List<Preview> previews;
  private final Preview best;
  private @Nullable Reading columns;

  CellTable(String text, List<Separator> separators, ReadOptions options) {
    this.text = text;
    this.options = options;
    previews = separators.stream().map(this::preview).toList();
    best = first(FOR_POINTS);
  }

  String text() {
    return text;
  }

  boolean hasPointRows() {
    return best.points() > 0;
  }

  /** Returns whether every row below the titles is a point. */
  boolean isSound() {
    try {
      return hasPointRows() && best.misses() == 0 && columns().isSound();
    } catch (DataError unsound) {
      return false;
    }
  }

  /**
   * Reads points: from columns if some rows are points, or else from rows.
   *
   * @param count how many points the file announces, or 0
   */
  Reading points(int count) {
    // With options, any two long rows would pass for two points.
    if (!hasPointRows() || options.choosesSeries()) {
      Optional<Reading> rows = new RowLayout(text, richest(), options).points(count);
      if (rows.isPresent()) {
        return rows.get();
      }
    }
    if (!hasPointRows()) {
      new SequenceTerms(text, richest(), options).refuseAsPoints();
    }
    return columns();
  }

  /** Reads a sequence: the whole table, or else one column or row of it. */
  Reading terms() {
    SequenceTerms terms = new SequenceTerms(text, richest(), options);
    if (options.choosesSeries()) {
      return new RowLayout(text, richest(), options).terms().orElseGet(terms::column);
    }
    try {
      return terms.whole();
    } catch (DataError otherShape) {
      // Numbers in remarks can make the wrong separator look the richest.
      for (Preview preview : previews) {
        try {
          return new SequenceTerms(text, preview.separator(), options).column();
        } catch (DataError noRemarks) {
          // The next separator may do.
        }
      }
      throw otherShape;
    }
  }

  private Reading columns() {
    if (columns == null) {
      if (best.count(Row::hasTwoNumbers) == 0) {
        requireWholePreviews();
      }
      // Where most rows are bad, the rest would only repeat the first fault.
      columns =
          Columns.of(text, best.separator(), best.rows(), options)
              .read(text, best.points() < best.misses());
    }
    return columns;
  }

  /** Returns the separator that finds most numbers. */
  private Separator richest() {
    Preview richest = first(Comparator.comparingLong(Preview::numbers));
    if (richest.numbers() == 0) {
      requireWholePreviews();
    }
    return richest.separator();
  }

  private void requireWholePreviews() {
    for (Preview preview : previews) {
      if (preview.cutShort().isPresent()) {
        throw preview.cutShort().get();
      }
    }
  }

  /** Returns the first of the greatest. */
  private Preview first(Comparator<Preview> order) {
    return previews.stream().reduce((a, b) -> order.compare(b, a) > 0 ? b : a).orElseThrow();
  }

  private Preview preview(Separator separator) {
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
      Columns layout = Columns.of(text, separator, rows, options);
      List<Row> due = rows.stream().filter(layout::mustBePoint).toList();
      long points = due.stream().filter(layout::looksLikePoint).count();
      boolean isNamed = points > 0 && layout.width() > 0;
      return new Preview(separator, rows, points, due.size() - points, isNamed, cutShort);
    } catch (DataError ambiguous) {
      return new Preview(separator, rows, 0, rows.size(), false, cutShort);
    }
  }
}
