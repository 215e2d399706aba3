package dev.interp.cli;

import dev.interp.cli.console.ArgumentReader;
import dev.interp.cli.console.ArgumentReader.Argument;
import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Location;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.input.Failures;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.PolyDeclaration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "eval",
    description = "Print a polynomial's values, one a line.",
    footer = {
      "",
      "Examples:",
      "  interp eval sums.interp f 100 -3 1/3 10^9+7",
      "  seq 1000000 | interp eval sums.interp f"
    })
final class EvalCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "FILE", description = "A file of declarations.")
  Path file;

  @Parameters(index = "1", paramLabel = "NAME", description = "One of its polynomials.")
  String name;

  @Parameters(
      index = "2..*",
      paramLabel = "X",
      description = "A number, or a range A..B. Without any, they are read from standard input.")
  List<String> arguments = new ArrayList<>();

  @Spec CommandSpec spec;

  private final Console console;

  EvalCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    refuseOptions();
    if (!(Declarations.polyOrBasis(file, name, console) instanceof PolyDeclaration<?> poly)) {
      throw new BadInput(
          Tag.BAD_ARGUMENT, "'" + name + "' is a basis, which has no values; eval needs a poly");
    }
    evaluate(poly);
  }

  /** To let negative numbers through, the parser takes unknown options for arguments. */
  private void refuseOptions() {
    for (String word : spec.commandLine().getParseResult().originalArgs()) {
      if (word.equals("--")) {
        return;
      }
      if (word.matches("--\\p{Alpha}.*|-\\p{Alpha}")) {
        throw new ParameterException(spec.commandLine(), "Unknown option: '" + word + "'");
      }
    }
  }

  private <E> void evaluate(PolyDeclaration<E> poly) {
    ValuePrinter<E> printer =
        new ValuePrinter<>(poly.identity().name(), poly.domain(), xs -> values(poly, xs), console);
    Diagnostics diagnostics = new Diagnostics();
    if (arguments.isEmpty()) {
      stream(poly, printer, diagnostics);
      printer.flush();
      console.settle(diagnostics);
    } else {
      ArgumentValues<E> xs = ArgumentValues.of(arguments, poly.domain(), diagnostics);
      xs.limitFor(poly.length(), diagnostics);
      console.settle(diagnostics);
      xs.stream().forEach(printer::add);
      printer.flush();
    }
  }

  private static <E> List<E> values(PolyDeclaration<E> poly, List<E> xs) {
    // Over Q the coefficients may be enormous.
    return poly.domain() instanceof Domain.Rationals
        ? xs.stream().map(poly::evaluate).toList()
        : poly.polynomial().evaluateAll(xs);
  }

  /** Stops at the first bad argument, so that no value is taken for another's. */
  private <E> void stream(
      PolyDeclaration<E> poly, ValuePrinter<E> printer, Diagnostics diagnostics) {
    console.progress().idle();
    try {
      ArgumentReader reader = new ArgumentReader(console.in(), printer::flush);
      for (Optional<Argument> next = reader.next(); next.isPresent(); next = reader.next()) {
        Argument argument = next.get();
        Diagnostics errors = new Diagnostics();
        ArgumentValues<E> xs = new ArgumentValues<>(poly.domain(), errors);
        xs.add(Source.of("<stdin>", argument.text()));
        xs.limitFor(poly.length(), errors);
        errors.list().forEach(error -> diagnostics.add(inStream(error, argument)));
        if (errors.hasErrors()) {
          return;
        }
        xs.stream().forEach(printer::add);
      }
    } catch (IOException e) {
      diagnostics.error(Tag.UNREADABLE_FILE, "cannot read standard input: " + Failures.of(e));
    }
  }

  private static Diagnostic inStream(Diagnostic error, Argument argument) {
    Optional<Location> place =
        error
            .location()
            .map(
                at ->
                    new Location(
                        at.file(),
                        argument.line(),
                        argument.column() + at.column() - 1,
                        at.excerpt(),
                        at.caret()));
    return new Diagnostic(error.tag(), error.message(), place);
  }
}
