package dev.interp.processor.data;

import dev.interp.processor.data.NameRule.Roles;
import dev.interp.processor.data.NamedCells.Kind;
import dev.interp.processor.data.Note.Total;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A table in which x and y are rows: two, or more if each has a name. */
final class RowLayout {
  private static final int MOST = 20;

  private final String text;
  private final Separator separator;
  private final ReadOptions options;
  private final Optional<Row> title;
  private final List<Row> rows = new ArrayList<>();

  RowLayout(String text, Separator separator, ReadOptions options) {
    this.text = text;
    this.separator = separator;
    this.options = options;
    RowScanner scanner = new RowScanner(text, text.length(), separator);
    RowScanner.Top top = scanner.top();
    title = top.title();
    for (Optional<Row> row = top.data();
        row.isPresent() && rows.size() <= MOST;
        row = scanner.nextPlain()) {
      rows.add(separator == Separator.SPACES ? row.get().withUnits() : row.get());
    }
  }

  /**
   * Returns the points, unless the table has another shape or could as well be columns.
   *
   * @param count how many points the file announces, or 0
   */
  Optional<Reading> points(int count) {
    if (!areSeries(count)) {
      return Optional.empty();
    }
    NameRule names = names(options);
    Roles roles = names.ofTwo();
    List<Cell> xs = numbers(roles.x());
    List<Cell> ys = numbers(roles.y());
    Shapes.requireEquallyLong(xs, ys, rows.get(0).offset());
    List<Total> totals = title.flatMap(row -> Doubts.total(row.last())).stream().toList();
    return Optional.of(names.points(roles, xs, ys, Optional.of(separator)).with(totals));
  }

  /** Returns the row that the option for y chooses, on the same condition. */
  Optional<Reading> terms() {
    if (!areSeries(0) && !(rows.size() == 1 && rows.get(0).hasTwoNumbers())) {
      return Optional.empty();
    }
    NameRule names = names(options);
    int index = names.option(Coordinate.Y).orElseThrow();
    return Optional.of(names.terms(index, numbers(index), Optional.of(separator)));
  }

  private boolean areSeries(int count) {
    if (rows.size() < 2
        || rows.size() > MOST
        || rows.stream().anyMatch(row -> row.width() < 3 || !row.hasTwoNumbers())) {
      return false;
    }
    long labelled = rows.stream().filter(Row::isLabelled).count();
    if (options.choosesSeries()) {
      boolean byName = options.series().noneMatch(Numerals::isDigits);
      if (!canChoose() || rows.stream().anyMatch(row -> !row.last().isNumber())) {
        return false;
      } else if (byName) {
        return labelled == rows.size();
      }
    }
    boolean headed = title.filter(this::headsColumns).isPresent();
    if (labelled == 0) {
      return rows.size() == 2 && !headed && (rows.get(0).width() == count || !mayBeTwoPoints());
    }
    return labelled == rows.size()
        && ((rows.size() == 2 && !headed) || names(ReadOptions.NONE).stated().isPresent());
  }

  private boolean canChoose() {
    try {
      Stream.of(Coordinate.values()).forEach(names(options)::option);
      return true;
    } catch (DataError noSuchRow) {
      return false;
    }
  }

  /** R and pandas leave the first column without a heading. */
  private boolean headsColumns(Row title) {
    int missing = rows.get(0).width() - title.width();
    return missing == 0 || missing == 1 || NameRule.areHeader(title.cells());
  }

  /** Two points come as two longer rows if they are numbered, or have decimal commas. */
  private boolean mayBeTwoPoints() {
    Row first = rows.get(0);
    Row second = rows.get(1);
    String start = first.cells().get(0).text() + second.cells().get(0).text();
    if (first.width() == 3 && (start.equals("01") || start.equals("12"))) {
      return true;
    }
    return separator == Separator.COMMA
        && Math.max(first.width(), second.width()) <= 4
        && first.cells().stream().skip(1).anyMatch(cell -> text.charAt(cell.offset() - 1) != ' ');
  }

  private NameRule names(ReadOptions given) {
    List<Cell> labels = rows.stream().map(Row::label).toList();
    return new NameRule(Kind.ROW, labels, given, index -> rows.get(index).withoutLabel().size());
  }

  private List<Cell> numbers(int index) {
    List<Cell> cells = rows.get(index).withoutLabel();
    Grouping.refuseThousands(text, cells);
    return cells;
  }
}
