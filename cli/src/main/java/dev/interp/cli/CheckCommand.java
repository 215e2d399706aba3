package dev.interp.cli;

import dev.interp.cli.console.Console;
import dev.interp.processor.Compilation;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Report errors and warnings, and write nothing.",
    footer = {"", "Example:", "  interp check sums.interp"})
final class CheckCommand implements Runnable {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A file of declarations, or a folder of .interp files.")
  List<Path> files;

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Declarations.check(files, "", Compilation.Options.DEFAULT, console);
  }
}
