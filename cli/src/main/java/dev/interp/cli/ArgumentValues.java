package dev.interp.cli;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.Checker;
import dev.interp.processor.model.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the values of x that a user types, which may be any number of the language. */
final class ArgumentValues {
  private ArgumentValues() {}

  /** Returns the sound ones; an error calls the third {@code <argument 3>}. */
  static <E> List<E> parseAll(List<String> texts, Domain<E> domain, Diagnostics diagnostics) {
    List<E> xs = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      parse("<argument " + (i + 1) + ">", texts.get(i), domain, diagnostics).ifPresent(xs::add);
    }
    return xs;
  }

  static <E> Optional<E> parse(
      String name, String text, Domain<E> domain, Diagnostics diagnostics) {
    Source source = Source.of(name, text);
    Optional<Rational> exact = Checker.number(source, diagnostics);
    try {
      return exact.map(domain::element);
    } catch (ArithmeticException e) {
      diagnostics.error(Tag.DIVISION_BY_ZERO, source.at(0), String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      diagnostics.error(Tag.NOT_IN_FIELD, source.at(0), String.valueOf(e.getMessage()));
    }
    return Optional.empty();
  }
}
