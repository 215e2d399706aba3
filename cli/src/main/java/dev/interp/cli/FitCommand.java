package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.cli.explain.Form;
import dev.interp.cli.fit.Fit;
import dev.interp.cli.fit.Method;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.Checker;
import dev.interp.processor.data.Account;
import dev.interp.processor.data.ReadOptions;
import dev.interp.processor.input.Failures;
import dev.interp.processor.input.SourceFiles;
import dev.interp.processor.model.Domain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "fit",
    description = "Print the polynomial through some points, or its values.",
    footer = {
      "",
      "Examples:",
      "  interp fit --over Q points.csv",
      "  echo 1 5 14 30 55 | interp fit --over Q --from 1",
      "  interp fit --mod 10^9+7 points.csv --degree 3 --at 1..100",
      "  interp fit --over Q points.csv --at 3 --method newton --steps"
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

  static final class MethodName implements ITypeConverter<Method> {
    @Override
    public Method convert(String name) {
      return Arrays.stream(Method.values())
          .filter(method -> method.toString().equalsIgnoreCase(name))
          .findFirst()
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'" + name + "' is none of " + Arrays.toString(Method.values())));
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

  @Option(
      names = "--x",
      paramLabel = "NAME",
      description = "Take x from this column, row or list: a name, or a number from 1.")
  @Nullable String xName;

  @Option(
      names = "--y",
      paramLabel = "NAME",
      description = "Take y, or the terms of a sequence, from this one.")
  @Nullable String yName;

  @Option(names = "--skip", paramLabel = "N", description = "Pass over the first N lines.")
  int skip;

  @Option(
      names = "--at",
      paramLabel = "X",
      description = "Print the value at X instead, or at each integer of A..B.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--degree",
      paramLabel = "D",
      description = "Require this degree, and name the values that spoil it.")
  @Nullable String degree;

  @Option(names = "--steps", description = "Show the method's working before the result.")
  boolean steps;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "One of ${COMPLETION-CANDIDATES}. By default, ${DEFAULT-VALUE}.")
  Method method = Method.FAST;

  @Option(names = "--verbose", description = "Say how the file was read, as on a terminal.")
  boolean verbose;

  @Spec CommandSpec spec;

  private final Console console;

  FitCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (skip < 0) {
      throw new ParameterException(spec.commandLine(), "--skip takes a number of lines, 0 or more");
    }
    if (xName != null && from != null) {
      throw new ParameterException(
          spec.commandLine(), "--from gives the x of each term, so leave out --x");
    }
    Diagnostics diagnostics = new Diagnostics();
    Optional<Domain<?>> domain = Checker.domain(field.text(), diagnostics);
    console.settle(diagnostics);
    fit(domain.orElseThrow());
  }

  private <E> void fit(Domain<E> domain) {
    // A user at a terminal should not have to type the points to learn of a bad option.
    Diagnostics diagnostics = new Diagnostics();
    ArgumentValues<E> xs = ArgumentValues.of(arguments, domain, diagnostics);
    Optional<Rational> start =
        Optional.ofNullable(from)
            .flatMap(a -> Checker.number(Source.of("<--from>", a), diagnostics));
    Optional<Source> claim =
        Optional.ofNullable(degree)
            .map(d -> Source.of("<--degree>", d))
            .filter(d -> Checker.number(d, diagnostics).isPresent());
    console.settle(diagnostics);

    Account<E> account = account(domain, start, claim);
    int size = account.points().xs().size();
    Diagnostics tooLong = new Diagnostics();
    xs.limitFor(size, tooLong);
    console.settle(tooLong);
    console.progress().working("fitting " + size + " points by method " + method);
    Fit<E> fit = new Fit<>(method, domain, account.points());
    if (arguments.isEmpty()) {
      String polynomial = fit.polynomial().toString();
      printSteps(fit, List.of(), UnaryOperator.identity());
      console.result(polynomial);
    } else {
      UnaryOperator<List<E>> values = fit.values(xs.count());
      printSteps(fit, xs.stream().limit(Form.MOST_ARGUMENTS).toList(), values);
      ValuePrinter<E> printer = new ValuePrinter<>("the polynomial", domain, values, console);
      xs.stream().forEach(printer::add);
      printer.flush();
    }
    if (verbose || console.isWatched()) {
      console.flush();
      console.progress().working("finding the degree");
      console.message(account.summary(fit.degree()));
    }
  }

  private <E> void printSteps(Fit<E> fit, List<E> at, UnaryOperator<List<E>> values) {
    if (steps) {
      fit.steps(at, values.apply(at)).print(console);
      console.result("");
    }
  }

  private <E> Account<E> account(
      Domain<E> domain, Optional<Rational> start, Optional<Source> claim) {
    Diagnostics diagnostics = new Diagnostics();
    Optional<Source> data = read(diagnostics);
    console.progress().working("reading the points");
    ReadOptions options =
        ReadOptions.flags(Optional.ofNullable(xName), Optional.ofNullable(yName), skip);
    Optional<Account<E>> account =
        data.flatMap(text -> Checker.data(text, options, start, claim, domain, diagnostics));
    console.settle(diagnostics);
    return account.orElseThrow();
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
