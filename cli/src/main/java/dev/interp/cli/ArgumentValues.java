package dev.interp.cli;

import dev.interp.cli.number.RationalSize;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Position;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.Checker;
import dev.interp.processor.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The values of x that a user types. Each is a number of the language, or a range A..B of integers,
 * which is counted through and never stored.
 */
final class ArgumentValues<E> {
  /** A number, and where it was typed. */
  record Typed(Rational number, Position place) {}

  /** The ends of a range; a single number is both. */
  record Ends(Typed first, Typed last) {
    /** Reports an end where a polynomial over Q of this length may have a value of more bits. */
    void limit(int length, int bits, Diagnostics errors) {
      for (Typed x : List.of(first, last)) {
        if (RationalSize.valueBits(length, x.number()) > bits) {
          String cause = "the value here may be longer than the limit of " + bits + " bits";
          errors.error(Tag.LIMIT_EXCEEDED, x.place(), cause);
          return;
        }
      }
    }
  }

  private final Domain<E> domain;
  private final Diagnostics diagnostics;
  private final List<Ends> runs = new ArrayList<>();

  /** Starts with none; errors go to {@code diagnostics}. */
  ArgumentValues(Domain<E> domain, Diagnostics diagnostics) {
    this.domain = domain;
    this.diagnostics = diagnostics;
  }

  /** Keeps the sound ones; an error calls the third {@code <argument 3>}. */
  static <E> ArgumentValues<E> of(List<String> texts, Domain<E> domain, Diagnostics diagnostics) {
    ArgumentValues<E> values = new ArgumentValues<>(domain, diagnostics);
    for (int i = 0; i < texts.size(); i++) {
      values.add(Source.of("<argument " + (i + 1) + ">", texts.get(i)));
    }
    return values;
  }

  /** Adds a number or a range, if it is sound. */
  void add(Source source) {
    if (dots(source.text()) < 0) {
      number(source, diagnostics).filter(this::isInField).ifPresent(x -> runs.add(new Ends(x, x)));
    } else {
      range(source, true, diagnostics)
          .filter(ends -> isInField(ends.first()) && isInField(ends.last()))
          .ifPresent(runs::add);
    }
  }

  static Optional<Typed> number(Source source, Diagnostics diagnostics) {
    return Checker.number(source, diagnostics).map(number -> new Typed(number, source.at(0)));
  }

  /** Reads A..B, where A is at most B. */
  static Optional<Ends> range(Source source, boolean integers, Diagnostics diagnostics) {
    int dots = dots(source.text());
    if (dots < 0) {
      diagnostics.error(Tag.SYNTAX, source.at(0), "expected a range, such as 0..10");
      return Optional.empty();
    }
    List<Typed> ends = new ArrayList<>();
    for (Span span : List.of(new Span(0, dots), new Span(dots + 2, source.text().length()))) {
      Optional<Typed> end = number(source.excerpt(span), diagnostics);
      if (end.isEmpty()) {
        return Optional.empty();
      }
      if (integers && !end.get().number().isInteger()) {
        String cause = "an end of this range must be an integer, but is " + show(end.get());
        diagnostics.error(Tag.NOT_AN_INTEGER, end.get().place(), cause);
        return Optional.empty();
      }
      ends.add(end.get());
    }
    if (ends.get(0).number().compareTo(ends.get(1).number()) > 0) {
      String range = show(ends.get(0)) + ".." + show(ends.get(1));
      diagnostics.error(
          Tag.NO_POINTS, source.at(0), "the range " + range + " is empty; a range counts upwards");
      return Optional.empty();
    }
    return Optional.of(new Ends(ends.get(0), ends.get(1)));
  }

  /** Returns the place of the ".." of a range, and not that within a sum's brackets; or -1. */
  private static int dots(String typed) {
    String text = Characters.fold(typed);
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      if (depth == 0 && text.startsWith("..", i)) {
        return i;
      }
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
    }
    return -1;
  }

  /** Reports a number that names no element. */
  boolean isInField(Typed x) {
    try {
      var unused = domain.element(x.number());
      return true;
    } catch (ArithmeticException e) {
      diagnostics.error(Tag.DIVISION_BY_ZERO, x.place(), String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      diagnostics.error(Tag.NOT_IN_FIELD, x.place(), String.valueOf(e.getMessage()));
    }
    return false;
  }

  /**
   * Over Q, holds each to the limit that an {@code assert} has for a polynomial of {@code length}
   * points or coefficients.
   */
  void limitFor(int length, Diagnostics errors) {
    if (domain instanceof Domain.Rationals) {
      runs.forEach(run -> run.limit(length, Limits.RATIONAL_VALUE_BITS, errors));
    }
  }

  /** Returns how many there are, which a range can take past any integer type. */
  double count() {
    return runs.stream()
        .mapToDouble(run -> run.last().number().subtract(run.first().number()).doubleValue() + 1)
        .sum();
  }

  Stream<E> stream() {
    return runs.stream()
        .flatMap(
            run ->
                Stream.iterate(
                    run.first().number(),
                    x -> x.compareTo(run.last().number()) <= 0,
                    Rational.ONE::add))
        .map(domain::element);
  }

  private static String show(Typed x) {
    return Characters.clip(x.number().toString());
  }
}
