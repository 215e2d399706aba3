package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.cli.explain.Explanation;
import dev.interp.cli.explain.Form;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.model.Declaration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Show the differences, weights, terms, polynomial and plan.",
    footer = {"", "Example:", "  interp explain sums.interp f --at 100"})
final class ExplainCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "FILE", description = "A file of declarations.")
  Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "One of them. By default, all.")
  @Nullable String name;

  @Option(names = "--at", paramLabel = "X", description = "Put X into the terms as well.")
  List<String> arguments = new ArrayList<>();

  private final Console console;

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    List<Declaration<?>> declarations =
        name == null
            ? Declarations.in(file, console)
            : List.of(Declarations.named(file, name, console));
    if (declarations.isEmpty()) {
      throw new BadInput(Tag.BAD_ARGUMENT, file + " declares no poly, basis or field");
    }
    // An argument must suit every field before anything is printed.
    List<Supplier<Explanation>> explanations = new ArrayList<>();
    declarations.forEach(declaration -> explanations.add(prepare(declaration)));
    for (int i = 0; i < declarations.size(); i++) {
      if (i > 0) {
        console.result("");
      }
      console.progress().working("explaining " + declarations.get(i).identity().name());
      explanations.get(i).get().print(console);
    }
  }

  private <E> Supplier<Explanation> prepare(Declaration<E> declaration) {
    Diagnostics diagnostics = new Diagnostics();
    ArgumentValues<E> xs = ArgumentValues.of(arguments, declaration.domain(), diagnostics);
    xs.limitFor(Declarations.length(declaration), diagnostics);
    console.settle(diagnostics);
    if (xs.count() > Form.MOST_ARGUMENTS) {
      throw new BadInput(
          Tag.BAD_ARGUMENT,
          "explain puts in at most "
              + Form.MOST_ARGUMENTS
              + " arguments; eval prints any number of values");
    }
    return () -> Explanation.of(declaration, xs.stream().toList());
  }
}
