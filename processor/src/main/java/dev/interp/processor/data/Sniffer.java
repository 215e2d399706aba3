package dev.interp.processor.data;

import dev.interp.grammar.source.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Chooses the separator under which most of a file's first rows are points. */
final class Sniffer {
  private static final int SAMPLE_ROWS = 100;
  private static final int SAMPLE_WITH_COMMENTS = 5000;

  /** Where no reading gives a point, the nearest miss gives the most telling errors. */
  private static final Comparator<Sniffer> FIT =
      Comparator.comparingLong(Sniffer::points)
          .thenComparingLong(sample -> sample.rows.stream().filter(Row::hasTwoNumbers).count())
          .thenComparingLong(
              sample -> sample.rows.stream().filter(row -> row.width() == 2).count());

  private final Separator separator;
  private final List<Row> rows = new ArrayList<>();
  private Optional<DataError> cutShort = Optional.empty();

  private Sniffer(String text, Separator separator) {
    this.separator = separator;
    RowScanner all =
        new RowScanner(text, Math.min(text.length(), 2 * Limits.DATA_ROW_LENGTH), separator);
    try {
      Optional<Row> row = all.next();
      int plain = 0;
      while (row.isPresent() && plain < SAMPLE_ROWS && rows.size() < SAMPLE_WITH_COMMENTS) {
        rows.add(row.get());
        plain += row.get().isComment() ? 0 : 1;
        row = all.next();
      }
    } catch (DataError error) {
      cutShort = Optional.of(error);
    }
  }

  /**
   * Returns the file's layout.
   *
   * @throws DataError if it is ambiguous, or if no reading gets as far as a point
   */
  static Columns layoutOf(String text) {
    List<Sniffer> samples =
        Arrays.stream(Separator.values()).map(separator -> new Sniffer(text, separator)).toList();
    Sniffer best = samples.get(0);
    for (Sniffer sample : samples) {
      best = FIT.compare(sample, best) > 0 ? sample : best;
    }
    if (best.rows.stream().noneMatch(Row::hasTwoNumbers)) {
      for (Sniffer sample : samples) {
        if (sample.cutShort.isPresent()) {
          throw sample.cutShort.get();
        }
      }
    }
    return Columns.of(best.separator, best.rows);
  }

  private long points() {
    try {
      Columns layout = Columns.of(separator, rows);
      return rows.stream()
          .filter(row -> layout.mustBePoint(row) && layout.misfit(row).isEmpty())
          .filter(row -> row.hasNumberAt(layout.x()) && row.hasNumberAt(layout.y()))
          .count();
    } catch (DataError ambiguous) {
      return 0;
    }
  }
}
