package dev.interp.processor.data;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * Reads a data file. Below its title, every number is part of the result or there is an error.
 *
 * <p>In a table of points each bad row is reported. In any other layout, and in a table most of
 * whose rows are bad, the first fault is the only one, since the rest would repeat it.
 */
public final class DataReader {
  /** A cell's exact value and its offset in the file. */
  public record Value(Rational number, int offset) {}

  private final Source source;
  private final Diagnostics diagnostics;
  private final LongConsumer work;

  private DataReader(Source source, Diagnostics diagnostics, LongConsumer work) {
    this.source = source;
    this.diagnostics = diagnostics;
    this.work = work;
  }

  /**
   * Hands each point's x and y to {@code points} in file order, and reports what is wrong.
   *
   * @param work is told the steps that long conversions take, and may throw to stop the reading
   */
  public static void read(
      Source source, Diagnostics diagnostics, LongConsumer work, BiConsumer<Value, Value> points) {
    DataReader reader = new DataReader(source, diagnostics, work);
    reader.attempt(() -> reader.points(Sniffer.of(source.text()), points));
  }

  /** Hands the terms of a sequence to {@code terms} in order, and reports what is wrong. */
  public static void readSequence(
      Source source, Diagnostics diagnostics, LongConsumer work, Consumer<Value> terms) {
    DataReader reader = new DataReader(source, diagnostics, work);
    reader.attempt(() -> reader.terms(Sniffer.of(source.text()), terms));
  }

  private void attempt(Runnable reading) {
    if (source.requireText(diagnostics)) {
      try {
        reading.run();
      } catch (DataError error) {
        report(error);
      }
    }
  }

  private void terms(Sniffer file, Consumer<Value> terms) {
    if (file.holdsLists()) {
      CellValues values = CellValues.inLists(work);
      Shapes.terms(new ListParser(file.text()).parse())
          .forEach(cell -> terms.accept(values.of(cell)));
    } else {
      RowLists rows = file.rowLists();
      CellValues values = rows.values(work);
      Gaps gaps = new Gaps(file.text());
      rows.terms(
          cell -> {
            gaps.add(cell);
            terms.accept(values.of(cell));
          });
      gaps.first().ifPresent(this::warnOfGap);
    }
  }

  private void warnOfGap(int offset) {
    diagnostics.add(
        Diagnostic.at(
            Tag.SUSPECT_GAP,
            source.at(offset),
            "the empty line or cell above this term stands for no term; fill it in, or remove it"));
  }

  private void points(Sniffer file, BiConsumer<Value, Value> points) {
    if (file.holdsLists()) {
      lists(new ListParser(file.text()).parse(), CellValues.inLists(work), points);
      return;
    }
    if (!file.hasPointRows()) {
      RowLists rows = file.rowLists();
      Optional<Item> twoRows = rows.twoRows();
      if (twoRows.isPresent()) {
        lists(twoRows.get(), rows.values(work), points);
        return;
      }
      rows.refuseSequence();
    }
    columns(file, points);
  }

  private static void lists(Item lists, CellValues values, BiConsumer<Value, Value> points) {
    Shapes.points(lists, (x, y) -> points.accept(values.of(x), values.of(y)));
  }

  private void columns(Sniffer file, BiConsumer<Value, Value> points) {
    String text = file.text();
    Columns columns = file.columns();
    CellValues values = CellValues.inColumns(text, columns, work);
    Consumer<DataError> faults =
        file.isMostlyPointRows()
            ? this::report
            : error -> {
              throw error;
            };
    RowScanner rows = new RowScanner(text, text.length(), columns.separator());
    boolean any = false;
    for (Optional<Row> row = rows.next();
        row.isPresent() && !diagnostics.isFull();
        row = rows.next()) {
      if (!columns.mustBePoint(row.get())) {
        continue;
      }
      any = true;
      Optional<DataError> misfit = columns.misfit(row.get());
      if (misfit.isPresent()) {
        faults.accept(misfit.get());
        continue;
      }
      Optional<Value> x = value(values, row.get().cells().get(columns.x()), faults);
      Optional<Value> y = value(values, row.get().cells().get(columns.y()), faults);
      if (x.isPresent() && y.isPresent()) {
        points.accept(x.get(), y.get());
      }
    }
    if (!any) {
      throw new DataError(Tag.NO_POINTS, 0, "the file has no row with an x and a y");
    }
  }

  private static Optional<Value> value(CellValues values, Cell cell, Consumer<DataError> faults) {
    try {
      return Optional.of(values.of(cell));
    } catch (DataError error) {
      // Where one cell lacks its 0x, all do, also those that happen to have no letter.
      if (cell.isBareHexadecimal() && cell.text().length() > 1 && !cell.isNumber()) {
        throw error;
      }
      faults.accept(error);
      return Optional.empty();
    }
  }

  private void report(DataError error) {
    diagnostics.error(error.tag, source.at(error.offset), error.reason);
  }
}
