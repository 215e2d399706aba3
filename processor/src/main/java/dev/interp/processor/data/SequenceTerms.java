package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.NamedCells.Kind;
import dev.interp.processor.data.RowScanner.Top;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A table that holds a sequence. */
final class SequenceTerms {
  private final String text;
  private final Separator separator;
  private final ReadOptions options;

  SequenceTerms(String text, Separator separator, ReadOptions options) {
    this.text = text;
    this.separator = separator;
    this.options = options;
  }

  /**
   * Reads one column, or one row that may go on after a comma at its end.
   *
   * @throws DataError if the table has another shape
   */
  Reading whole() {
    RowScanner rows = new RowScanner(text, text.length(), separator);
    Top top = rows.top();
    Row row = top.data().orElseThrow(DataError::noTerms);
    boolean isColumn = row.filled().size() == 1;
    if (!isColumn && top.title().filter(title -> NameRule.areHeader(title.cells())).isPresent()) {
      throw DataError.notOneSequence(row.offset());
    }
    Optional<Row> heading = top.title().filter(title -> isColumn);
    heading.ifPresent(SequenceTerms::refuseLostTerm);
    Cell name = heading.map(title -> title.filled().get(0)).orElse(row.label());
    List<Cell> terms = new ArrayList<>();
    List<Cell> cells = isColumn ? row.filled() : row.withoutLabel();
    boolean mayWrap = cells.size() > 2;
    while (true) {
      Optional<Row> next = rows.nextPlain();
      boolean goesOn = mayWrap && endsWithComma(row);
      // A table whose rows all end with a comma is not one long row.
      if (next.isPresent() ? !isColumn && !goesOn : !terms.isEmpty() && goesOn) {
        throw DataError.notOneSequence(next.orElse(row).offset());
      }
      Grouping.refuseThousands(text, cells);
      terms.addAll(cells);
      if (next.isEmpty() || terms.size() >= Reading.TOO_MANY) {
        return new NameRule(isColumn ? Kind.COLUMN : Kind.ROW, List.of(name), options)
            .terms(0, terms, Optional.of(separator));
      }
      row = next.get();
      cells = isColumn ? row.filled() : row.cells();
      if (isColumn && cells.size() > 1) {
        throw DataError.notOneSequence(row.offset());
      }
    }
  }

  /**
   * Reads one column of several: that of the option for y, the only one of a frame, or the only one
   * with numbers.
   *
   * @throws DataError if there is none
   */
  Reading column() {
    RowScanner rows = new RowScanner(text, text.length(), separator);
    Top top = rows.top();
    Row first = top.data().orElseThrow(DataError::noTerms);
    Optional<Row> heading = top.title();
    List<Cell> headings =
        heading
            .flatMap(row -> Headings.of(text, separator, row, List.of(first)))
            .orElse(NameRule.none(first.width(), first.offset()));
    NameRule names = new NameRule(Kind.COLUMN, headings, options);
    boolean isFrame =
        first.width() == 2
            && heading
                .filter(r -> Headings.isFrame(text, separator, r, List.of(first)))
                .isPresent();
    boolean isChosen = isFrame || options.choosesSeries();
    int index = names.option(Coordinate.Y).orElse(isFrame ? 1 : first.firstNumber());
    if (!isChosen && NameRule.areHeader(headings)) {
      throw DataError.notOneSequence(first.offset());
    }
    heading.ifPresent(SequenceTerms::refuseLostTerm);
    List<Cell> terms = new ArrayList<>();
    List<Note> totals = new ArrayList<>();
    boolean hasRemarks = false;
    for (Optional<Row> next = top.data();
        next.isPresent() && terms.size() < Reading.TOO_MANY;
        next = rows.nextPlain()) {
      Row row = next.get();
      if (row.isEmptyAt(index)) {
        throw new DataError(Tag.BAD_DATA, row.offset(), "this row has no term");
      }
      Cell term = row.cells().get(index);
      List<Cell> others = row.filled().stream().filter(cell -> !cell.equals(term)).toList();
      if (isChosen && row.width() != names.size() && !mayLackCells(row, names.size())) {
        throw new DataError(Tag.BAD_DATA, row.offset(), "this row does not fit the columns");
      } else if (!isChosen
          && !others.stream().allMatch(hasRemarks ? cell -> !cell.isNumber() : Cell::isRemark)) {
        throw DataError.notOneSequence(row.offset());
      }
      terms.add(term);
      hasRemarks |= !others.isEmpty();
      others.stream().findFirst().flatMap(Doubts::total).ifPresent(totals::add);
    }
    if (!isChosen && !(hasRemarks && first.hasNumber())) {
      throw DataError.notOneSequence(first.offset());
    }
    return names.terms(index, terms, Optional.of(separator)).with(totals);
  }

  private boolean mayLackCells(Row row, int width) {
    return separator != Separator.SPACES && row.width() < width;
  }

  /** Throws if the table is a sequence and could not be a point as well. */
  void refuseAsPoints() {
    NamedCells terms;
    try {
      terms = whole().y();
    } catch (DataError otherShape) {
      return;
    }
    List<Cell> cells = terms.cells();
    boolean isRow = terms.kind() == Kind.ROW && cells.size() > 1;
    if ((isRow && cells.size() == 2)
        || !cells.stream().allMatch(cell -> cell.isNumber() || cell.isEllipsis())) {
      return;
    }
    int start = cells.get(0).offset();
    if (isRow && cells.stream().limit(3).allMatch(cell -> cell.text().contains(","))) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          start,
          "these may be points, or a sequence with decimal commas; write points as (1, 4), (2, 9),"
              + " or give the x of the first term, as in fit --from 1");
    }
    throw DataError.needsStart(start);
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

  private boolean endsWithComma(Row row) {
    char last = ' ';
    for (int at = row.last().offset();
        at < text.length() && !Characters.isLineEnd(text.charAt(at));
        at++) {
      char c = Characters.fold(text.charAt(at));
      last = c == ' ' ? last : c;
    }
    return last == ',' && separator == Separator.COMMA;
  }
}
