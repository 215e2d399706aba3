package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.cli.fit.Fit;
import dev.interp.cli.fit.Method;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.Checker;
import dev.interp.processor.input.Failures;
import dev.interp.processor.input.SourceFiles;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Points;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "fit",
    description = "Print the polynomial through some points, or its values.",
    footer = {
      "",
      "Examples:",
      "  interp fit --over Q points.csv",
      "  echo 1 5 14 30 55 | interp fit --over Q --from 1",
      "  interp fit --mod 10^9+7 points.csv --at 100 --method newton"
    })
final class FitCommand implements Runnable {
  static final class FieldChoice {
    @Option(names = "--mod", paramLabel = "P", description = "Work modulo the prime P.")
    @Nullable String modulus;

    @Option(names = "--over", paramLabel = "Q", description = "Work over Q, or 'GF(2^k, poly)'.")
    @Nullable String field;

    String text() {
      return modulus != null ? "mod " + modulus : "over " + field;
    }
  }

  @ArgGroup(multiplicity = "1")
  FieldChoice field;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The points, as a table or as lists. By default, standard input.")
  Path file = Path.of("-");

  @Option(
      names = "--from",
      paramLabel = "A",
      description = "Read a sequence: the values at A, A+1, A+2 and so on.")
  @Nullable String from;

  @Option(names = "--at", paramLabel = "X", description = "Print the value at X instead.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "One of ${COMPLETION-CANDIDATES}. By default, ${DEFAULT-VALUE}.")
  Method method = Method.FAST;

  private final Console console;

  FitCommand(Console console) {
    this.console = console;
  }

  static Method method(String name) {
    return Arrays.stream(Method.values())
        .filter(method -> method.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "'" + name + "' is none of " + Arrays.toString(Method.values())));
  }

  @Override
  public void run() {
    Diagnostics diagnostics = new Diagnostics();
    Optional<Domain<?>> domain = Checker.domain(field.text(), diagnostics);
    console.settle(diagnostics);
    fit(domain.orElseThrow());
  }

  private <E> void fit(Domain<E> domain) {
    // A user at a terminal should not have to type the points to learn of a bad option.
    Diagnostics diagnostics = new Diagnostics();
    List<E> xs = ArgumentValues.parseAll(arguments, domain, diagnostics);
    Optional<Rational> start =
        Optional.ofNullable(from)
            .flatMap(a -> Checker.number(Source.of("<--from>", a), diagnostics));
    console.settle(diagnostics);

    Points<E> points = points(domain, start);
    console.progress().working("fitting " + points.xs().size() + " points by method " + method);
    Fit<E> fit = new Fit<>(method, domain, points);
    if (xs.isEmpty()) {
      console.result(fit.polynomial().toString());
    } else {
      fit.valuesAt(xs).forEach(y -> console.result(domain.field().format(y)));
    }
  }

  private <E> Points<E> points(Domain<E> domain, Optional<Rational> start) {
    Diagnostics diagnostics = new Diagnostics();
    Optional<Source> data = read(diagnostics);
    console.progress().working("reading the points");
    Optional<Points<E>> points =
        data.flatMap(
            text ->
                start.isPresent()
                    ? Checker.sequence(text, start.get(), domain, diagnostics)
                    : Checker.points(text, domain, diagnostics));
    console.settle(diagnostics);
    return points.orElseThrow();
  }

  private Optional<Source> read(Diagnostics diagnostics) {
    if (!file.toString().equals("-")) {
      return SourceFiles.read(file, diagnostics);
    }
    try {
      return Optional.of(Source.read("<stdin>", console.in()));
    } catch (IOException e) {
      throw new BadInput(Tag.UNREADABLE_FILE, "cannot read standard input: " + Failures.of(e));
    }
  }
}
