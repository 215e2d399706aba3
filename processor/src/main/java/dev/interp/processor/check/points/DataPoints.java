package dev.interp.processor.check.points;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Definition;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.points.ElementList.Kind;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.data.Account;
import dev.interp.processor.data.DataReader;
import dev.interp.processor.data.ReadOptions;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.input.MissingFileException;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a data file's points into a field. Errors in them point into the data file. */
public final class DataPoints<E> {
  private static final int STEPS_PER_CHARACTER = 30;
  private static final int STEPS_PER_FILE = 500_000;
  private static final Pattern PLAIN_INTEGER =
      Pattern.compile("-?[0-9]{1,2000}+(?![./\\w]|,[0-9])");

  private final Mapping<E> mapping;
  private final Reporter reporter;
  private final ReadOptions options;
  private final ElementList<E> xs;
  private final ElementList<E> ys;
  private int rows;

  /** Prepares to read the source of {@code reporter}. */
  public DataPoints(Mapping<E> mapping, Reporter reporter) {
    this(mapping, reporter, ReadOptions.NONE);
  }

  /** Prepares to read the source of {@code reporter} as {@code options} say. */
  public DataPoints(Mapping<E> mapping, Reporter reporter, ReadOptions options) {
    this.options = options;
    this.mapping = mapping;
    this.reporter = reporter;
    xs = new ElementList<>(mapping, reporter, Kind.NODES);
    ys = new ElementList<>(mapping, reporter, Kind.VALUES);
  }

  public static Source open(DataFiles files, Definition.DataFile file) {
    try {
      return files.open(file.name());
    } catch (MissingFileException e) {
      throw new Refusal(Tag.MISSING_FILE, file.offset(), String.valueOf(e.getMessage()));
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new Refusal(
          Tag.UNREADABLE_FILE,
          file.offset(),
          "cannot read \"" + Characters.clip(file.name()) + "\": " + cause);
    }
  }

  public PointTable<E> read() {
    return read(
        () ->
            DataReader.read(
                reporter.source, reporter.diagnostics, mapping.budget::spend, this::add));
  }

  public PointTable<E> readSequence(Rational first) {
    return read(
        () ->
            DataReader.readSequence(
                reporter.source,
                reporter.diagnostics,
                mapping.budget::spend,
                y -> add(new DataReader.Value(first.add(Rational.of(rows)), y.offset()), y)));
  }

  /** Returns how the file was read, given the points of its table. */
  public Account<E> account(Points<E> points) {
    return new Account<>(points, rows, reporter.source.name());
  }

  private PointTable<E> read(Runnable reading) {
    Budget budget = mapping.budget;
    budget.spend(STEPS_PER_FILE + (long) STEPS_PER_CHARACTER * reporter.source.text().length());
    Reporter.required(
        reporter.attempt(
            () -> {
              reading.run();
              return rows;
            }));
    if (!PointTable.isLong(mapping, rows)) {
      budget.reserve(mapping.domain, rows);
    }
    return new PointTable<>(mapping, reporter, xs, ys, this::spanOfValue);
  }

  /** Only a plain integer is replaced: in any other cell the file's own notation would matter. */
  private Optional<Span> spanOfValue(int row) {
    String text = reporter.source.text();
    Matcher integer = PLAIN_INTEGER.matcher(text).region(ys.offsets()[row], text.length());
    int origin = reporter.source.at(0).offset();
    // The digits may be just the start of a cell, as in 1 234.
    return integer.lookingAt() && isValue(row, Rational.parse(integer.group()))
        ? Optional.of(new Span(origin + integer.start(), origin + integer.end()))
        : Optional.empty();
  }

  private boolean isValue(int row, Rational number) {
    E value = ys.elements().get(row);
    return number.equals(Numbers.canonical(mapping.domain, value))
        || number.equals(Numbers.nearestZero(mapping.domain, value));
  }

  private void add(DataReader.Value x, DataReader.Value y) {
    int limit = mapping.isExact() ? Limits.RATIONAL_TABLE_ROWS : mapping.domain.nodeLimit();
    if (++rows > limit) {
      throw new Refusal(
          Tag.LIMIT_EXCEEDED,
          x.offset(),
          "the file has more than the limit of " + limit + " points " + mapping.describe());
    }
    reporter.attempt(() -> xs.add(x.number(), x.offset()));
    reporter.attempt(() -> ys.add(y.number(), y.offset()));
  }
}
