package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where a file's points are.
 *
 * @param start the offset from which every row that is no comment must be a point
 * @param width the number of headed columns, or 0 where only x and y may hold anything
 */
record Columns(Separator separator, int start, int x, int y, int width) {
  /**
   * Finds the layout from a file's first rows.
   *
   * @throws DataError if they leave it open which columns are meant
   */
  static Columns of(Separator separator, List<Row> rows) {
    List<Row> plain = rows.stream().filter(row -> !row.isComment()).toList();
    int dataWidth = plain.stream().filter(Row::hasTwoNumbers).findFirst().map(Row::width).orElse(0);
    Optional<Columns> named = Optional.empty();
    for (Row row : rows) {
      if (named.isPresent() && !row.isComment() && Header.of(row).isEmpty()) {
        break;
      }
      // Of neighbouring rows that name x and y, the last is the header and the others are titles.
      Optional<Header> header = Header.of(row);
      if (header.isPresent() && (!row.isComment() || row.width() == dataWidth)) {
        int x = header.get().x("column");
        int y = header.get().y("column");
        int last = row.cells().get(row.width() - 1).offset();
        named = Optional.of(new Columns(separator, last + 1, x, y, row.width()));
      }
    }
    return named
        .map(layout -> layout.withRowsAbove(plain))
        .orElseGet(() -> unnamed(separator, plain));
  }

  /** A point above the header is no title; starting there makes the header an error. */
  private Columns withRowsAbove(List<Row> rows) {
    return rows.stream()
        .filter(row -> row.offset() < start)
        .filter(row -> (row.hasNumberAt(x) && row.hasNumberAt(y)) || row.isOnlyNumbers())
        .findFirst()
        .map(row -> new Columns(separator, row.offset(), x, y, width))
        .orElse(this);
  }

  private static Columns unnamed(Separator separator, List<Row> rows) {
    int first = 0;
    while (first < rows.size() && !rows.get(first).hasTwoNumbers()) {
      first++;
    }
    List<Integer> columns = first == rows.size() ? List.of(0, 1) : columns(rows.get(first));
    int start = first;
    boolean aboveHeader = false;
    for (int i = first - 1; i >= 0; i--) {
      List<Cell> cells = rows.get(i).filled();
      // Only a header vouches that what stands above it, digits and all, is a title.
      boolean isData =
          aboveHeader ? cells.get(0).isNumber() : cells.stream().anyMatch(Cell::resemblesNumber);
      if (isData || rows.get(i).isOnlyNumbers()) {
        start = i;
      } else if (!aboveHeader && cells.size() >= 2) {
        aboveHeader = true;
        refuseSwap(cells);
      }
    }
    int offset = start < rows.size() ? rows.get(start).offset() : endOf(rows);
    return new Columns(separator, offset, columns.get(0), columns.get(1), 0);
  }

  private static int endOf(List<Row> rows) {
    return rows.isEmpty() ? 0 : rows.get(rows.size() - 1).offset() + 1;
  }

  private static List<Integer> columns(Row row) {
    List<Integer> filled =
        IntStream.range(0, row.width()).filter(i -> !row.cells().get(i).isEmpty()).boxed().toList();
    if (filled.size() > 2) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          row.offset(),
          "this row has "
              + filled.size()
              + " cells and no header says which are x and y; add one, or if x and y are rows,"
              + " start them with x and y, or if these are decimal commas, separate the cells with"
              + " semicolons");
    }
    return filled;
  }

  private static void refuseSwap(List<Cell> heading) {
    if (heading.size() == 2 && Header.suggestsSwap(heading.get(0), heading.get(1))) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          heading.get(0).offset(),
          "the header leaves it open which column is x and which is y; name both");
    }
  }

  boolean mustBePoint(Row row) {
    return row.offset() >= start && !row.isComment();
  }

  boolean isPoint(Row row) {
    return misfit(row).isEmpty() && row.hasNumberAt(x) && row.hasNumberAt(y);
  }

  /** Returns why the row does not fit the columns, if it does not. */
  Optional<DataError> misfit(Row row) {
    if (row.width() == 1 && !row.hasNumberAt(0)) {
      return error(
          row.offset(),
          "expected a row with an x and a y, but found "
              + row.cells().get(0).quoted()
              + "; a comment starts with # and a space");
    }
    for (int column = width; column < row.width(); column++) {
      Cell cell = row.cells().get(column);
      if (column != x && column != y && !cell.isEmpty()) {
        String hint =
            separator == Separator.COMMA ? "; a number with a comma in it needs quotes" : "";
        return error(cell.offset(), "the cell " + cell.quoted() + " is in no column" + hint);
      }
    }
    if (isEmptyAt(row, x) || isEmptyAt(row, y)) {
      return error(row.offset(), "this row has no " + (isEmptyAt(row, x) ? "x" : "y") + " value");
    }
    if (separator == Separator.SPACES && row.width() < width) {
      return error(row.offset(), "this row lacks a cell, and spaces do not show which");
    }
    return Optional.empty();
  }

  private static boolean isEmptyAt(Row row, int column) {
    return column >= row.width() || row.cells().get(column).isEmpty();
  }

  private static Optional<DataError> error(int offset, String reason) {
    return Optional.of(new DataError(Tag.BAD_DATA, offset, reason));
  }
}
