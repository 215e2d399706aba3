package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import dev.interp.processor.data.Item.Member;
import dev.interp.processor.data.Item.Members;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** A table that holds no column of x beside one of y: a sequence, or x and y as two rows. */
final class RowLists {
  /** The first row with numbers, and the row above it. */
  private record Top(Optional<Row> title, Optional<Row> data) {}

  private final String text;
  private final Separator separator;

  RowLists(String text, Separator separator) {
    this.text = text;
    this.separator = separator;
  }

  CellValues values(LongConsumer work) {
    return new CellValues(separator, separator == Separator.COMMA, this::forEachCell, work);
  }

  private void forEachCell(Consumer<Cell> action) {
    RowScanner rows = scanner();
    for (Optional<Row> row = rows.nextPlain(); row.isPresent(); row = rows.nextPlain()) {
      row.get().cells().forEach(action);
    }
  }

  /**
   * Hands over the terms of one column, or of one row that may go on after a comma at its end.
   *
   * @throws DataError if the table has another shape
   */
  void terms(Consumer<Cell> terms) {
    RowScanner rows = scanner();
    Top top = top(rows);
    Row row = top.data().orElseThrow(DataError::noTerms);
    boolean isColumn = row.filled().size() == 1;
    if (!isColumn && top.title().flatMap(Header::of).isPresent()) {
      throw DataError.notOneSequence(row.offset());
    }
    if (isColumn) {
      top.title().ifPresent(RowLists::refuseLostTerm);
    }
    List<Cell> cells = isColumn ? row.filled() : withoutLabel(row);
    boolean mayWrap = cells.size() > 2;
    boolean wrapped = false;
    while (true) {
      Optional<Row> next = rows.nextPlain();
      boolean goesOn = mayWrap && endsWithComma(row);
      // A table whose rows all end with a comma is not one long row.
      if (next.isPresent() ? !isColumn && !goesOn : wrapped && goesOn) {
        throw DataError.notOneSequence(next.orElse(row).offset());
      }
      Grouping.refuseThousands(text, cells);
      cells.forEach(terms);
      if (next.isEmpty()) {
        return;
      }
      row = next.get();
      cells = isColumn ? row.filled() : row.cells();
      wrapped = true;
      if (isColumn && cells.size() > 1) {
        throw DataError.notOneSequence(row.offset());
      }
    }
  }

  /** Directly above a column, "about 4" cannot be told from "Table 4". */
  private static void refuseLostTerm(Row title) {
    if (title.words().stream().anyMatch(Cell::isNumber)) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          title.offset(),
          "this line may be a title or the first term; start a title with # and a space, or leave"
              + " only the number");
    }
  }

  /** Throws if the table is a sequence and could not be a point as well. */
  void refuseSequence() {
    List<Cell> first = new ArrayList<>();
    try {
      terms(
          cell -> {
            if (!cell.isNumber() && !cell.isEllipsis()) {
              throw CellValues.notANumber(cell);
            }
            if (first.size() < 3) {
              first.add(cell);
            }
          });
    } catch (DataError other) {
      return;
    }
    int start = first.get(0).offset();
    boolean isRow =
        first.size() > 1
            && !Characters.fold(text.substring(start, first.get(1).offset())).contains("\n");
    if (isRow && first.size() == 2) {
      return;
    }
    if (isRow && first.stream().allMatch(cell -> cell.text().contains(","))) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          start,
          "these may be points, or a sequence with decimal commas; write points as (1, 4), (2, 9),"
              + " or give the x of the first term, as in fit --from 1");
    }
    throw DataError.needsStart(start);
  }

  /** Returns the rows as lists, if there are just two and no header makes columns of them. */
  Optional<Item> twoRows() {
    RowScanner scanner = scanner();
    Top top = top(scanner);
    Optional<Row> first = top.data();
    Optional<Row> second = scanner.nextPlain();
    if (first.isEmpty() || second.isEmpty() || scanner.nextPlain().isPresent()) {
      return Optional.empty();
    }
    List<Row> rows = List.of(first.get(), second.get());
    boolean headed = top.title().filter(title -> heads(title, first.get().width())).isPresent();
    List<Cell> labels =
        rows.stream().filter(RowLists::isLabelled).map(row -> row.filled().get(0)).toList();
    boolean mayBeColumns =
        labels.isEmpty()
            ? headed || mayBeTwoPoints(first.get(), second.get())
            : labels.size() == 1 || (headed && Roles.statedBy(labels).isEmpty());
    if (mayBeColumns || rows.stream().anyMatch(row -> row.width() < 3 || !row.hasTwoNumbers())) {
      return Optional.empty();
    }
    List<Member> members = new ArrayList<>();
    for (Row row : rows) {
      List<Cell> cells = withoutLabel(row);
      Grouping.refuseThousands(text, cells);
      Group numbers = new Group(row.offset(), Bond.NONE, List.<Item>copyOf(cells));
      members.add(
          new Member(isLabelled(row) ? row.filled().get(0).text() : "", row.offset(), numbers));
    }
    return Optional.of(new Members(first.get().offset(), false, members));
  }

  /** R and pandas leave the first column without a heading. */
  private static boolean heads(Row title, int width) {
    return title.width() == width || title.width() == width - 1 || Header.of(title).isPresent();
  }

  /** Two points come as two longer rows if they are numbered, or have decimal commas. */
  private boolean mayBeTwoPoints(Row first, Row second) {
    String start = first.cells().get(0).text() + second.cells().get(0).text();
    if (first.width() == 3 && (start.equals("01") || start.equals("12"))) {
      return true;
    }
    return separator == Separator.COMMA
        && Math.max(first.width(), second.width()) <= 4
        && first.cells().stream().skip(1).anyMatch(cell -> text.charAt(cell.offset() - 1) != ' ');
  }

  private Top top(RowScanner rows) {
    Top top = new Top(Optional.empty(), rows.nextPlain());
    while (top.data().filter(row -> row.isTitle(separator)).isPresent()) {
      top = new Top(top.data(), rows.nextPlain());
    }
    return top;
  }

  /** In "terms 1, 5, 14" the first cell is not just a label. */
  private static boolean isLabelled(Row row) {
    Cell first = row.filled().get(0);
    String lastWord = first.text().replaceFirst("(?s)^.*[\\s=:]", "");
    return first.isName() && !new Cell(lastWord, first.offset()).isNumber();
  }

  private static List<Cell> withoutLabel(Row row) {
    return isLabelled(row)
        ? row.cells().subList(row.cells().indexOf(row.filled().get(0)) + 1, row.width())
        : row.cells();
  }

  private boolean endsWithComma(Row row) {
    char last = ' ';
    int at = row.cells().get(row.width() - 1).offset();
    for (; at < text.length() && !Characters.isLineEnd(text.charAt(at)); at++) {
      char c = Characters.fold(text.charAt(at));
      last = c == ' ' ? last : c;
    }
    return last == ',' && separator == Separator.COMMA;
  }

  private RowScanner scanner() {
    return new RowScanner(text, text.length(), separator);
  }
}
