package dev.interp.processor.check;

import dev.interp.field.Rational;
import dev.interp.grammar.parse.SourceParser;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.expression.PredefinedPrimes;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.points.DataPoints;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.check.report.Reporter;
import dev.interp.processor.data.Account;
import dev.interp.processor.data.Numerals;
import dev.interp.processor.data.ReadOptions;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.model.CheckedSource;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Points;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Parses and checks input. Whatever is wrong with it is reported, and never thrown. */
public final class Checker {
  private static final String ARGUMENT = "<argument>";
  private static final int LONGEST_PLAIN_NUMBER = 100;

  private Checker() {}

  /**
   * Returns what a source holds.
   *
   * @param defaultPackage the package unless the source names one; empty for the unnamed package
   */
  public static CheckedSource source(
      Source source, String defaultPackage, DataFiles files, Diagnostics diagnostics) {
    return new SourceCheck(new Context(source, diagnostics), files).run(defaultPackage);
  }

  /** Returns the constants that need no declaration, by name. */
  public static SortedMap<String, Rational> predefined() {
    SortedMap<String, Rational> primes = new TreeMap<>();
    PredefinedPrimes.names()
        .forEach(name -> primes.put(name, PredefinedPrimes.named(name).orElseThrow()));
    return primes;
  }

  /** Returns the value of a number given on the command line, such as {@code 10^9+7}. */
  public static Optional<Rational> number(String text, Diagnostics diagnostics) {
    return number(Source.of(ARGUMENT, text), diagnostics);
  }

  /** Returns the value of a source that holds one number. Plain integers take a quick path. */
  public static Optional<Rational> number(Source source, Diagnostics diagnostics) {
    String text = source.text();
    boolean negative = text.startsWith("-");
    String digits = negative ? text.substring(1) : text;
    if (digits.length() <= LONGEST_PLAIN_NUMBER && Numerals.isDigits(digits)) {
      return Numerals.value(digits, steps -> {}).map(value -> negative ? value.negate() : value);
    }
    Context context = new Context(source, diagnostics);
    return SourceParser.expression(source, diagnostics)
        .flatMap(number -> context.reporter.attemptStatement(0, () -> context.number(number)));
  }

  /** Returns the field of a clause given on the command line, such as {@code mod 10^9+7}. */
  public static Optional<Domain<?>> domain(String text, Diagnostics diagnostics) {
    Source source = Source.of(ARGUMENT, text);
    Context context = new Context(source, diagnostics);
    return SourceParser.field(source, diagnostics)
        .flatMap(
            field -> context.reporter.attemptStatement(0, () -> new Domains(context).of(field)));
  }

  /** Returns the points of a data file; of a long one over Q, those that determine the rest. */
  public static <E> Optional<Points<E>> points(
      Source data, Domain<E> domain, Diagnostics diagnostics) {
    Reporter reporter = new Reporter(data, diagnostics);
    DataPoints<E> points =
        new DataPoints<>(new Mapping<>(domain, new Budget(Limits.WORK)), reporter);
    return reporter.attemptStatement(0, () -> points.read().points());
  }

  /** Returns the points of a data file that holds the values at {@code first}, first + 1, .... */
  public static <E> Optional<Points<E>> sequence(
      Source data, Rational first, Domain<E> domain, Diagnostics diagnostics) {
    Reporter reporter = new Reporter(data, diagnostics);
    DataPoints<E> points =
        new DataPoints<>(new Mapping<>(domain, new Budget(Limits.WORK)), reporter);
    return reporter.attemptStatement(0, () -> points.readSequence(first).points());
  }

  /**
   * Returns the points of a data file and how it was read, for the command line.
   *
   * @param first the node of the first term, if the file holds a sequence
   * @param degree holds the number that the polynomial's degree must be, if there is one
   */
  public static <E> Optional<Account<E>> data(
      Source data,
      ReadOptions options,
      Optional<Rational> first,
      Optional<Source> degree,
      Domain<E> domain,
      Diagnostics diagnostics) {
    Reporter reporter = new Reporter(data, diagnostics);
    DataPoints<E> points =
        new DataPoints<>(new Mapping<>(domain, new Budget(Limits.WORK)), reporter, options);
    return reporter
        .attemptStatement(0, () -> first.map(points::readSequence).orElseGet(points::read))
        .flatMap(
            table ->
                degree.isPresent()
                    ? DegreeClaim.hold(table, domain, degree.get(), diagnostics)
                    : reporter.attemptStatement(0, table::points))
        .map(points::account);
  }
}
