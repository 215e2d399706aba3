package dev.interp.processor.check.points;

import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Definition;
import dev.interp.method.Lagrange;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.points.ElementList.Kind;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.data.Account;
import dev.interp.processor.data.DataReader;
import dev.interp.processor.data.DataReader.Value;
import dev.interp.processor.data.Note.Doubt;
import dev.interp.processor.data.Note.StatedPrime;
import dev.interp.processor.data.ReadOptions;
import dev.interp.processor.data.Reading;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.input.MissingFileException;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.Points;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.AccessDeniedException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes a data file's points into a field. Errors in them point into the data file. */
public final class DataPoints<E> {
  private static final int STEPS_PER_CHARACTER = 30;
  private static final int STEPS_PER_FILE = 500_000;
  private static final Pattern PLAIN_INTEGER =
      Pattern.compile("-?[0-9]{1,2000}+(?![./\\w]|,[0-9])");
  private static final Domain<Long> IMAGE = new Domain.WordPrime(Fp.of((1L << 61) - 1));

  private final Mapping<E> mapping;
  private final Reporter reporter;
  private final ReadOptions options;
  private final ElementList<E> xs;
  private final ElementList<E> ys;
  private int rows;
  private String origin = "";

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
    return read(Optional.empty());
  }

  public PointTable<E> readSequence(Rational first) {
    return read(Optional.of(first));
  }

  /** Returns how the file was read, given the points of its table. */
  public Account<E> account(Points<E> points) {
    return new Account<>(points, rows, reporter.source.name() + " (" + origin + ")");
  }

  private PointTable<E> read(Optional<Rational> first) {
    Budget budget = mapping.budget;
    budget.spend(STEPS_PER_FILE + (long) STEPS_PER_CHARACTER * reporter.source.text().length());
    DataReader reader =
        new DataReader(reporter.source, options, first.isPresent(), reporter.diagnostics);
    Reading reading = Reporter.required(reader.read());
    origin = reading.describe();
    Optional<Integer> taken =
        reporter.attempt(
            () -> {
              requireRoom(reading);
              checkPrime(reading);
              reader.values(reading, budget::spend, entry -> add(first, entry));
              return rows;
            });
    // Where the points are refused, the other reading may be the cause.
    warn(reading.notes(Doubt.class), taken.isPresent());
    Reporter.required(taken);
    if (!PointTable.isLong(mapping, rows)) {
      budget.reserve(mapping.domain, rows);
    }
    return new PointTable<>(mapping, reporter, xs, ys, this::spanOfValue);
  }

  private void requireRoom(Reading reading) {
    int limit = mapping.isExact() ? Limits.RATIONAL_TABLE_ROWS : mapping.domain.nodeLimit();
    if (reading.size() > limit) {
      throw new Refusal(
          Tag.LIMIT_EXCEEDED,
          reading.offset(limit),
          "the file has more than the limit of " + limit + " points " + mapping.describe());
    }
  }

  /** Of a bare p and q, as for a group and its order, just one is the field's. */
  private void checkPrime(Reading reading) {
    List<StatedPrime> stated = reading.notes(StatedPrime.class);
    boolean anyFits = stated.stream().anyMatch(prime -> isTheFields(prime.value()));
    stated.stream()
        .filter(prime -> !isTheFields(prime.value()) && (prime.isSpelledOut() || !anyFits))
        .max(Comparator.comparing(StatedPrime::isSpelledOut))
        .ifPresent(prime -> reportOther(prime, reading));
  }

  private void reportOther(StatedPrime prime, Reading reading) {
    BigInteger value = prime.value();
    String message =
        ("the file gives the modulus %1$s, but its points are taken %2$s;"
                + " work modulo %1$s, or take that number out of the file")
            .formatted(Characters.clip(value.toString()), mapping.describe());
    // A bare p may as well be a degree, which is at most the number of points, or a pressure.
    boolean isLarge = value.compareTo(BigInteger.valueOf(reading.size())) > 0;
    if (prime.isSpelledOut() || (isLarge && !reading.isNamed())) {
      throw new Refusal(Tag.BAD_DATA, prime.offset(), message);
    } else if (isLarge && value.bitLength() <= Limits.MODULUS_BITS && value.isProbablePrime(10)) {
      warn(Tag.SUSPECT_READING, prime.offset(), message);
    }
  }

  private boolean isTheFields(BigInteger modulus) {
    return mapping.domain.size().equals(Optional.of(modulus))
        || (mapping.domain instanceof Domain.BitPatterns<E> binary
            && binary.polynomial().equals(modulus));
  }

  private void warn(List<Doubt> doubts, boolean arePointsSound) {
    boolean maySettle = doubts.stream().anyMatch(doubt -> doubt.leastDegree() != Doubt.NEVER);
    OptionalInt degree = arePointsSound && maySettle ? confirmedDegree() : OptionalInt.empty();
    for (Doubt doubt : doubts) {
      if (degree.isEmpty() || degree.getAsInt() < doubt.leastDegree()) {
        warn(doubt.tag(), doubt.offset(), doubt.message());
      }
    }
  }

  private void warn(Tag tag, int offset, String message) {
    reporter.diagnostics.add(Diagnostic.at(tag, reporter.source.at(offset), message));
  }

  /** Returns the polynomial's degree, if there are more points than it needs. */
  private OptionalInt confirmedDegree() {
    List<E> nodes = xs.elements();
    List<E> values = ys.elements();
    int degree;
    if (mapping.isExact()) {
      // Modulo a large prime the degree is the same but by rare chance, and numbers do not grow.
      int count = Math.min(rows, Limits.RATIONAL_NODES + 1);
      try {
        degree = Lagrange.degree(IMAGE.field(), residues(nodes, count), residues(values, count));
      } catch (ArithmeticException | IllegalArgumentException unluckyPrime) {
        return OptionalInt.empty();
      }
    } else {
      degree = Lagrange.degree(mapping.field, nodes, values);
    }
    return Math.max(degree, 0) < rows - 1 ? OptionalInt.of(degree) : OptionalInt.empty();
  }

  private static List<Long> residues(List<?> numbers, int count) {
    return PointTable.exact(numbers.subList(0, count)).stream().map(IMAGE::element).toList();
  }

  /** Only a plain integer is replaced: in any other cell the file's own notation would matter. */
  private Optional<Span> spanOfValue(int row) {
    String text = reporter.source.text();
    Matcher integer = PLAIN_INTEGER.matcher(text).region(ys.offsets()[row], text.length());
    int start = reporter.source.at(0).offset();
    // The digits may be just the start of a cell, as in 1 234.
    return integer.lookingAt() && isValue(row, Rational.parse(integer.group()))
        ? Optional.of(new Span(start + integer.start(), start + integer.end()))
        : Optional.empty();
  }

  private boolean isValue(int row, Rational number) {
    E value = ys.elements().get(row);
    return number.equals(Numbers.canonical(mapping.domain, value))
        || number.equals(Numbers.nearestZero(mapping.domain, value));
  }

  /** Takes an x and a y, or a term of the sequence that starts at {@code first}. */
  private void add(Optional<Rational> first, List<Value> entry) {
    Value y = entry.get(entry.size() - 1);
    Value x = first.map(a -> new Value(a.add(Rational.of(rows)), y.offset())).orElse(entry.get(0));
    rows++;
    reporter.attempt(() -> xs.add(x.number(), x.offset()));
    reporter.attempt(() -> ys.add(y.number(), y.offset()));
  }
}
