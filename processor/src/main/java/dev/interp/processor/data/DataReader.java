package dev.interp.processor.data;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.NamedCells.Kind;
import dev.interp.processor.data.Note.Misfit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Reads a data file: first which cells are x and y, and then their values. */
public final class DataReader {
  /** A cell's exact value and its offset in the file. */
  public record Value(Rational number, int offset) {}

  private final Source source;
  private final ReadOptions options;
  private final boolean isSequence;
  private final Diagnostics diagnostics;

  /** Prepares to read points, or the terms of a sequence. */
  public DataReader(
      Source source, ReadOptions options, boolean isSequence, Diagnostics diagnostics) {
    this.source = source;
    this.options = options;
    this.isSequence = isSequence;
    this.diagnostics = diagnostics;
  }

  /** Returns how the file is read, or reports why it cannot be. */
  public Optional<Reading> read() {
    if (!source.requireText(diagnostics)) {
      return Optional.empty();
    }
    try {
      Preamble preamble = Preamble.of(source.text(), options.skip(), isSequence);
      return Optional.of(withOrWithoutCount(preamble.text()).with(preamble.notes()));
    } catch (DataError error) {
      report(error);
      return Optional.empty();
    }
  }

  /**
   * Hands over the values of each point, or of each term, and reports what is wrong. In columns
   * each bad cell is reported. Elsewhere the first is the only one, since the rest would repeat it.
   *
   * @param work is told the steps that long conversions take, and may throw to stop the reading
   * @param entries gets an x and a y, or just a term
   */
  public void values(Reading reading, LongConsumer work, Consumer<List<Value>> entries) {
    for (Misfit misfit : reading.notes(Misfit.class)) {
      diagnostics.error(Tag.BAD_DATA, source.at(misfit.offset()), misfit.reason());
    }
    CellValues values = new CellValues(reading, work);
    int width = isSequence ? 1 : 2;
    boolean reportsEach = !isSequence && reading.y().kind() == Kind.COLUMN;
    for (int i = 0; i < reading.size() && !diagnostics.isFull(); i++) {
      List<Value> entry = new ArrayList<>(width);
      for (int axis = 2 - width; axis < 2; axis++) {
        Cell cell = (axis == 0 ? reading.x().orElseThrow() : reading.y()).cells().get(i);
        try {
          entry.add(values.of(cell));
        } catch (DataError error) {
          report(error);
          // Where one cell lacks its 0x, all do, also those that happen to have no letter.
          boolean lacksPrefix =
              cell.isBareHexadecimal() && cell.text().length() > 1 && !cell.isNumber();
          if (!reportsEach || lacksPrefix) {
            return;
          }
        }
      }
      if (entry.size() == width) {
        entries.accept(entry);
      }
    }
  }

  /** A first line is taken for a judge's count only where the file makes no sense otherwise. */
  private Reading withOrWithoutCount(String text) {
    Reading whole;
    try {
      whole = layout(text, 0);
    } catch (DataError error) {
      return CountLine.of(text).flatMap(this::below).orElseThrow(() -> error);
    }
    return whole.notes(Misfit.class).isEmpty()
        ? whole
        : CountLine.of(text).flatMap(this::below).orElse(whole);
  }

  private Optional<Reading> below(CountLine count) {
    Reading rest;
    try {
      rest = layout(count.rest(), count.value());
    } catch (DataError noBetter) {
      return Optional.empty();
    }
    return count.above(rest, options);
  }

  /** Reads a text that lies below {@code count}, which is 0 if there is none. */
  private Reading layout(String file, int count) {
    // A title may say anything, so a sound table of points is one, whatever else it resembles.
    CellTable table = new CellTable(file, Separator.PLAIN, options);
    if (!table.isSound()) {
      String text = TableMarkup.removeFrom(file);
      boolean hasBars = TableMarkup.hasBars(text);
      boolean isSeries = isSequence && options.y().isEmpty() && TableMarkup.isSeries(file);
      ReadOptions given = isSeries ? options.withY("2") : options;
      if (hasBars || isSeries || !text.equals(file)) {
        table = new CellTable(text, hasBars ? List.of(Separator.PIPE) : Separator.PLAIN, given);
      }
    }
    Reading reading;
    if (!table.isSound() && ListParser.suits(table.text(), table.hasPointRows())) {
      ListParser parser = new ListParser(table.text());
      Shapes shapes = new Shapes(options);
      Item lists = parser.parse();
      reading = (isSequence ? shapes.terms(lists) : shapes.points(lists)).with(parser.doubts());
    } else {
      reading = isSequence ? table.terms() : table.points(count);
    }
    boolean startsAtTop = count == 0 && options.skip() == 0;
    return reading.size() < Reading.TOO_MANY && reading.isSound()
        ? reading.with(Doubts.about(reading, table.text(), options, startsAtTop))
        : reading;
  }

  private void report(DataError error) {
    diagnostics.error(error.tag, source.at(error.offset), error.reason);
  }
}
