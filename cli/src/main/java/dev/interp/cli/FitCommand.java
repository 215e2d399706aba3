package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.cli.fit.Fit;
import dev.interp.cli.fit.Method;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.Checker;
import dev.interp.processor.input.SourceFiles;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Points;
import dev.interp.processor.output.Failures;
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
      description = "The points, x and y on each line. By default, standard input.")
  Path file = Path.of("-");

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
    BadInput.throwIfAny(diagnostics);
    fit(domain.orElseThrow(), diagnostics);
  }

  private <E> void fit(Domain<E> domain, Diagnostics diagnostics) {
    List<E> xs = Arguments.parseAll(arguments, domain, diagnostics);
    Optional<Source> data = read(diagnostics);
    console.progress().working("reading the points");
    Optional<Points<E>> points = data.flatMap(text -> Checker.points(text, domain, diagnostics));
    BadInput.throwIfAny(diagnostics);

    console
        .progress()
        .working("fitting " + points.orElseThrow().xs().size() + " points by method " + method);
    Fit<E> fit = new Fit<>(method, domain, points.orElseThrow());
    if (xs.isEmpty()) {
      console.result(fit.polynomial().toString());
    } else {
      fit.valuesAt(xs).forEach(y -> console.result(domain.field().format(y)));
    }
  }

  private Optional<Source> read(Diagnostics diagnostics) {
    if (!file.toString().equals("-")) {
      return SourceFiles.read(file, diagnostics);
    }
    // A user at a terminal should not have to type the points to learn of a bad --at.
    BadInput.throwIfAny(diagnostics);
    try {
      return Optional.of(Source.read("<stdin>", console.in()));
    } catch (IOException e) {
      throw new BadInput(Tag.UNREADABLE_FILE, "cannot read standard input: " + Failures.of(e));
    }
  }
}
