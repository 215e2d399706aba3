package dev.interp.processor.data;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Reads a data file. Below its header, every row gives a point or an error; none is skipped. */
public final class DataReader {
  /** A cell's exact value and its offset in the file. */
  public record Value(Rational number, int offset) {}

  private final Source source;
  private final Diagnostics diagnostics;

  private DataReader(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  /**
   * Hands each point's x and y to {@code points} in file order, and reports what is wrong.
   *
   * @param work is told the steps that long conversions take, and may throw to stop the reading
   */
  public static void read(
      Source source, Diagnostics diagnostics, LongConsumer work, BiConsumer<Value, Value> points) {
    if (source.requireText(diagnostics)) {
      DataReader reader = new DataReader(source, diagnostics);
      try {
        reader.readRows(work, points);
      } catch (DataError error) {
        reader.report(error);
      }
    }
  }

  /** Hands the terms of a sequence, written as one column, to {@code terms} in order. */
  public static void readSequence(
      Source source, Diagnostics diagnostics, LongConsumer work, Consumer<Value> terms) {
    if (source.requireText(diagnostics)) {
      DataReader reader = new DataReader(source, diagnostics);
      String text = source.text();
      CellValues values = new CellValues(text, new Columns(Separator.COMMA, 0, 0, 0, 1), work);
      RowScanner rows = new RowScanner(text, text.length(), Separator.COMMA);
      for (Optional<Row> row = rows.next(); row.isPresent(); row = rows.next()) {
        row.get().cells().forEach(cell -> reader.value(values, cell).ifPresent(terms));
      }
    }
  }

  private void readRows(LongConsumer work, BiConsumer<Value, Value> points) {
    String text = source.text();
    Columns layout = Sniffer.layoutOf(text);
    CellValues values = new CellValues(text, layout, work);
    RowScanner rows = new RowScanner(text, text.length(), layout.separator());
    boolean any = false;
    for (Optional<Row> row = rows.next();
        row.isPresent() && !diagnostics.isFull();
        row = rows.next()) {
      if (!layout.mustBePoint(row.get())) {
        continue;
      }
      any = true;
      Optional<DataError> misfit = layout.misfit(row.get());
      if (misfit.isPresent()) {
        report(misfit.get());
        continue;
      }
      Optional<Value> x = value(values, row.get().cells().get(layout.x()));
      Optional<Value> y = value(values, row.get().cells().get(layout.y()));
      if (x.isPresent() && y.isPresent()) {
        points.accept(x.get(), y.get());
      }
    }
    if (!any) {
      throw new DataError(Tag.NO_POINTS, 0, "the file has no row with an x and a y");
    }
  }

  private Optional<Value> value(CellValues values, Cell cell) {
    try {
      return Optional.of(new Value(values.of(cell), cell.offset()));
    } catch (DataError error) {
      report(error);
      return Optional.empty();
    }
  }

  private void report(DataError error) {
    diagnostics.error(error.tag, source.at(error.offset), error.reason);
  }
}
