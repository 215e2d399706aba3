package dev.interp.processor.data;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Note.Aside;
import dev.interp.processor.data.Note.Doubt;
import dev.interp.processor.data.Note.Misfit;
import dev.interp.processor.data.Preamble.Count;
import dev.interp.processor.data.Series.Kind;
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
      return Optional.of(withOrWithoutCount(preamble).with(preamble.notes()));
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
  private Reading withOrWithoutCount(Preamble preamble) {
    Reading whole;
    try {
      whole = layout(preamble.text(), 0);
    } catch (DataError error) {
      return belowCount(preamble).orElseThrow(() -> error);
    }
    return whole.notes(Misfit.class).isEmpty() ? whole : belowCount(preamble).orElse(whole);
  }

  private Optional<Reading> belowCount(Preamble preamble) {
    Count count = preamble.count().orElse(null);
    if (count == null) {
      return Optional.empty();
    }
    Reading rest;
    try {
      rest = layout(Preamble.blank(preamble.text(), count.start(), count.end()), count.value());
    } catch (DataError noBetter) {
      return Optional.empty();
    }
    boolean agrees = rest.size() == count.value();
    if (!rest.isSound() || !(agrees || count.isAlone() || rest.size() == count.value() + 1)) {
      return Optional.empty();
    }
    String things = isSequence ? " terms" : " points";
    if (!agrees || !count.isAlone()) {
      String finding =
          count.isAlone()
              ? "this row has no y value, and is no count of the "
              : "this line holds more than a count of the ";
      throw new DataError(
          Tag.BAD_DATA,
          count.start(),
          (isSequence && count.isAlone() ? "this is no count of the " : finding)
              + (rest.size() + things + " after it; ")
              + options.advice(
                  "remove it", "--skip " + Preamble.lineOf(preamble.text(), count.start())));
    }
    Reading counted = rest.with(List.of(new Aside("the count")));
    if (isSequence
        || rest.size() != 2
        || rest.separator().isEmpty()
        || !rest.y().name().isEmpty()) {
      return Optional.of(counted);
    }
    String message =
        "each row is read as a point, but the rows may be x and y; start them with x and y, or put"
            + " a header x y above them";
    return Optional.of(counted.with(List.of(new Doubt(rest.offset(0), message, Doubt.NEVER))));
  }

  /** A title may say anything, so a sound table of points is one, whatever else it resembles. */
  private Reading layout(String file, int count) {
    Table table = new Table(file, Separator.PLAIN, options);
    if (!table.isSound()) {
      String text = Markup.removeFrom(file);
      boolean hasBars = Markup.hasBars(text);
      boolean isSeries = isSequence && options.y().isEmpty() && Markup.isSeries(file);
      ReadOptions given = isSeries ? options.withY("2") : options;
      if (hasBars || isSeries || !text.equals(file)) {
        table = new Table(text, hasBars ? List.of(Separator.PIPE) : Separator.PLAIN, given);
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
