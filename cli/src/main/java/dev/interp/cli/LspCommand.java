package dev.interp.cli;

import dev.interp.cli.console.Console;
import dev.interp.cli.lsp.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExitCodeGenerator;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Serve an editor on standard input and output.",
    footer = {"", "Example:", "  interp lsp", "", "An editor starts this command itself."})
final class LspCommand implements Runnable, IExitCodeGenerator {
  /** Many clients pass this without being asked. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  private final Console console;
  private int status;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    status = Server.serve(console.in(), console.bytesOut());
  }

  @Override
  public int getExitCode() {
    return status;
  }
}
