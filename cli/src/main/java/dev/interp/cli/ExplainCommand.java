package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.cli.explain.Explanation;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.model.Declaration;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = "Show the differences, weights, polynomial and plan.",
    footer = {"", "Example:", "  interp explain sums.interp f"})
final class ExplainCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "FILE", description = "A file of declarations.")
  Path file;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NAME",
      description = "One of them. By default, all.")
  @Nullable String name;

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
      throw new BadInput(Tag.BAD_ARGUMENT, file + " declares no poly and no basis");
    }
    for (int i = 0; i < declarations.size(); i++) {
      if (i > 0) {
        console.result("");
      }
      console.progress().working("explaining " + declarations.get(i).identity().name());
      print(Explanation.of(declarations.get(i)));
    }
  }

  private void print(Explanation explanation) {
    console.heading(explanation.title());
    for (Explanation.Section section : explanation.sections()) {
      console.result("");
      console.heading(section.heading());
      section.lines().forEach(line -> console.result("  " + line));
    }
    console.flush();
  }
}
