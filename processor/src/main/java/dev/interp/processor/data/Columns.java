package dev.interp.processor.data;

import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Coordinate.Claim;
import dev.interp.processor.data.NameRule.Roles;
import dev.interp.processor.data.NamedCells.Kind;
import dev.interp.processor.data.Note.Misfit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with a point in each row.
 *
 * @param start the offset from which every row that is no comment must be a point
 * @param width the number of named columns, or 0 where only x and y may hold anything
 */
record Columns(Separator separator, int start, NameRule names, Roles roles, int width) {
  /**
   * Finds the columns from a file's first rows.
   *
   * @throws DataError if they leave it open which are meant
   */
  static Columns of(String text, Separator separator, List<Row> rows, ReadOptions options) {
    List<Row> plain = rows.stream().filter(row -> !row.isComment()).toList();
    List<Row> data = plain.stream().dropWhile(row -> !row.hasTwoNumbers()).toList();
    Optional<Row> header = header(rows, data.isEmpty() ? 0 : data.get(0).width());
    if (header.isEmpty()) {
      return belowTitles(text, separator, rows, data, options);
    }
    // Only spaces fail to show which column a heading is above.
    List<Cell> cells =
        separator == Separator.SPACES && !data.isEmpty()
            ? Headings.of(text, separator, header.get(), data).orElse(header.get().cells())
            : header.get().cells();
    NameRule names = new NameRule(Kind.COLUMN, cells, options);
    Roles roles = names.stated().orElseGet(() -> names.inOrder(0, 1));
    // A point above the header is no title; starting there makes the header an error.
    int start =
        plain.stream()
            .filter(row -> row.offset() < header.get().offset())
            .filter(
                r -> (r.hasNumberAt(roles.x()) && r.hasNumberAt(roles.y())) || r.isOnlyNumbers())
            .findFirst()
            .map(Row::offset)
            .orElse(header.get().last().offset() + 1);
    return new Columns(separator, start, names, roles, cells.size());
  }

  /** Of neighbouring rows that name x and y, the last is the header and the others are titles. */
  private static Optional<Row> header(List<Row> rows, int dataWidth) {
    Optional<Row> header = Optional.empty();
    for (Row row : rows) {
      boolean namesBoth = NameRule.areHeader(row.cells());
      if (namesBoth && (!row.isComment() || row.width() == dataWidth)) {
        header = Optional.of(row);
      } else if (header.isPresent() && !row.isComment()) {
        break;
      }
    }
    return header;
  }

  /** Without x and y in a header, the points start at the first row that resembles one. */
  private static Columns belowTitles(
      String text, Separator separator, List<Row> rows, List<Row> data, ReadOptions options) {
    int firstData = data.isEmpty() ? Integer.MAX_VALUE : data.get(0).offset();
    List<Row> above = new ArrayList<>(rows.stream().filter(r -> r.offset() < firstData).toList());
    Collections.reverse(above);
    int start = firstData;
    Optional<Row> heading = Optional.empty();
    for (Row row : above.stream().filter(row -> !row.isComment()).toList()) {
      List<Cell> cells = row.filled();
      // Only a heading vouches that what stands above it, digits and all, is a title.
      boolean isData =
          heading.isPresent()
              ? cells.get(0).isNumber()
              : cells.stream().anyMatch(Cell::resemblesNumber);
      if (isData || row.isOnlyNumbers()) {
        start = row.offset();
      } else if (heading.isEmpty() && cells.size() >= 2) {
        heading = Optional.of(row);
      }
    }
    if (data.isEmpty()) {
      NameRule unknown = new NameRule(Kind.COLUMN, NameRule.none(2, 0), ReadOptions.NONE);
      return new Columns(separator, start, unknown, new Roles(0, 1), 0);
    }
    // Names may stand in a comment or above a row of units, or have a separator of their own.
    for (Row row : above.stream().limit(2).filter(row -> !row.hasNumber()).toList()) {
      Optional<NameRule> names =
          Headings.of(text, separator, row.width() == 1 ? row.splitAtCommas() : row, data)
              .map(cells -> new NameRule(Kind.COLUMN, cells, options));
      if (!options.choosesSeries() && names.flatMap(NameRule::stated).isPresent()) {
        return new Columns(separator, start, names.get(), names.get().ofTwo(), names.get().size());
      }
    }
    Row first = data.get(0);
    List<Cell> cells =
        heading
            .or(() -> above.stream().limit(1).filter(r -> options.choosesSeries()).findFirst())
            .flatMap(row -> Headings.of(text, separator, row, data))
            .orElse(NameRule.none(first.width(), first.offset()));
    NameRule names = new NameRule(Kind.COLUMN, cells, options);
    if (options.choosesSeries()) {
      return new Columns(separator, start, names, names.ofTwo(), names.size());
    }
    boolean isFrame = heading.filter(r -> Headings.isFrame(text, separator, r, data)).isPresent();
    int[] filled =
        IntStream.range(isFrame ? 1 : 0, first.width()).filter(i -> !first.isEmptyAt(i)).toArray();
    if (filled.length > 2) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          first.offset(),
          ("this row has "
                  + first.filled().size()
                  + " cells and no header says which are x and y; ")
              + options.advice("add one", "--x and --y")
              + ", or if x and y are rows, start them with x and y, or if these are decimal commas,"
              + " separate the cells with semicolons");
    }
    // Two words such as "Sample input" are more likely a title than two headings.
    boolean isTitle =
        separator == Separator.SPACES && Coordinate.X.claimOf(cells.get(filled[1])) == Claim.WORD;
    Roles roles = isTitle ? new Roles(filled[0], filled[1]) : names.inOrder(filled[0], filled[1]);
    return new Columns(separator, start, names, roles, isFrame ? first.width() : 0);
  }

  /**
   * Reads all rows.
   *
   * @param stopsAtFault whether to throw at the first row that is no point
   */
  Reading read(String text, boolean stopsAtFault) {
    List<Cell> xs = new ArrayList<>();
    List<Cell> ys = new ArrayList<>();
    List<Note> misfits = new ArrayList<>();
    List<Note> totals = new ArrayList<>();
    RowScanner rows = new RowScanner(text, text.length(), separator);
    for (Optional<Row> next = rows.next();
        next.isPresent() && xs.size() < Reading.TOO_MANY && misfits.size() <= Limits.ERRORS_SHOWN;
        next = rows.next()) {
      Row row = next.get();
      if (!mustBePoint(row)) {
        continue;
      }
      Optional<Misfit> misfit = misfit(row);
      if (misfit.isPresent() && stopsAtFault) {
        throw new DataError(Tag.BAD_DATA, misfit.get().offset(), misfit.get().reason());
      } else if (misfit.isPresent()) {
        misfits.add(misfit.get());
        continue;
      }
      List<Cell> point = List.of(row.cells().get(roles.x()), row.cells().get(roles.y()));
      if (stopsAtFault) {
        CellValues.requireNumbers(point);
      }
      xs.add(point.get(0));
      ys.add(point.get(1));
      if (row.width() > 2) {
        Doubts.total(row.filled().get(0)).ifPresent(totals::add);
      }
    }
    if (xs.isEmpty() && misfits.isEmpty()) {
      throw new DataError(Tag.NO_POINTS, 0, "the file has no row with an x and a y");
    }
    return names.points(roles, xs, ys, Optional.of(separator)).with(misfits).with(totals);
  }

  boolean mustBePoint(Row row) {
    return row.offset() >= start && !row.isComment();
  }

  boolean looksLikePoint(Row row) {
    return misfit(row).isEmpty()
        && Stream.of(roles.x(), roles.y()).map(row.cells()::get).allMatch(Cell::looksLikeNumber);
  }

  private Optional<Misfit> misfit(Row row) {
    if (row.width() == 1 && !row.hasNumberAt(0)) {
      return misfit(
          row.offset(),
          "expected a row with an x and a y, but found "
              + row.cells().get(0).quoted()
              + "; a comment starts with # and a space");
    }
    for (int column = width; column < row.width(); column++) {
      Cell cell = row.cells().get(column);
      if (column != roles.x() && column != roles.y() && !cell.isEmpty()) {
        String hint =
            switch (separator) {
              case COMMA -> "; a number with a comma in it needs quotes";
              case SPACES -> width > 0 ? "; a column of row numbers needs a heading too" : "";
              default -> "";
            };
        return misfit(cell.offset(), "the cell " + cell.quoted() + " is in no column" + hint);
      }
    }
    if (row.isEmptyAt(roles.x()) || row.isEmptyAt(roles.y())) {
      String axis = row.isEmptyAt(roles.x()) ? "x" : "y";
      return misfit(row.offset(), "this row has no " + axis + " value");
    }
    if (separator == Separator.SPACES && row.width() < width) {
      return misfit(row.offset(), "this row lacks a cell, and spaces do not show which");
    }
    return Optional.empty();
  }

  private static Optional<Misfit> misfit(int offset, String reason) {
    return Optional.of(new Misfit(offset, reason));
  }
}
