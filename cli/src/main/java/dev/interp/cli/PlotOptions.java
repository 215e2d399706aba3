package dev.interp.cli;

import dev.interp.cli.ArgumentValues.Ends;
import dev.interp.cli.ArgumentValues.Typed;
import dev.interp.cli.console.Console;
import dev.interp.cli.plot.View;
import dev.interp.cli.plot.View.Interval;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import dev.interp.processor.model.PolyDeclaration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks what a user asks of a picture against the declaration and its field. */
final class PlotOptions<E> {
  private final Declaration<E> declaration;
  private final Domain<E> domain;
  private final boolean finite;
  private final Diagnostics diagnostics = new Diagnostics();
  private final ArgumentValues<E> numbers;

  PlotOptions(Declaration<E> declaration) {
    this.declaration = declaration;
    domain = declaration.domain();
    finite = domain.size().isPresent();
    numbers = new ArgumentValues<>(domain, diagnostics);
  }

  /** Returns the view, or ends the command with the errors. */
  View view(@Nullable String at, @Nullable String range, boolean terms, Console console) {
    if (!terms && !(declaration instanceof PolyDeclaration)) {
      diagnostics.error(
          Tag.BAD_ARGUMENT, "a basis has only its terms to draw; leave --no-terms out");
    }
    Optional<Interval> interval =
        Optional.ofNullable(range)
            .flatMap(
                text -> ArgumentValues.range(Source.of("<--range>", text), finite, diagnostics))
            .flatMap(this::interval);
    Optional<Rational> x =
        Optional.ofNullable(at)
            .flatMap(text -> ArgumentValues.number(Source.of("<--at>", text), diagnostics))
            .filter(numbers::isInField)
            .map(typed -> position(typed, interval));
    console.settle(diagnostics);
    return new View(interval, x, terms);
  }

  private Optional<Interval> interval(Ends ends) {
    if (!numbers.isInField(ends.first()) || !numbers.isInField(ends.last())) {
      return Optional.empty();
    }
    Rational span = ends.last().number().subtract(ends.first().number());
    if (finite && span.compareTo(Rational.of(View.MOST_RESIDUES)) >= 0) {
      String cause = "a picture holds at most " + View.MOST_RESIDUES + " x of a finite field";
      diagnostics.error(Tag.LIMIT_EXCEEDED, ends.first().place(), cause);
    } else if (span.signum() == 0) {
      diagnostics.error(Tag.BAD_ARGUMENT, ends.first().place(), "the range has no width");
    }
    limit(ends);
    return Optional.of(new Interval(ends.first().number(), ends.last().number()));
  }

  /** Returns where x lies on the axis, which modulo a prime may be at another of its integers. */
  private Rational position(Typed typed, Optional<Interval> range) {
    limit(new Ends(typed, typed));
    E x = domain.element(typed.number());
    if (range.isEmpty()) {
      return View.showsWhole(domain)
          ? Numbers.canonical(domain, x)
          : Numbers.nearestZero(domain, x);
    }
    Rational position = typed.number();
    if (finite && !domain.isBinary() && !(position.isInteger() && range.get().holds(position))) {
      E offset = domain.field().subtract(x, domain.element(range.get().low()));
      position = range.get().low().add(Numbers.canonical(domain, offset));
    }
    if (!range.get().holds(position)) {
      diagnostics.error(Tag.BAD_ARGUMENT, typed.place(), "this is outside --range");
    }
    return position;
  }

  private void limit(Ends ends) {
    if (!finite) {
      ends.limit(Declarations.length(declaration), View.MOST_VALUE_BITS, diagnostics);
    }
  }
}
