package dev.interp.cli;

import dev.interp.cli.console.Console;
import dev.interp.cli.lsp.Server;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--clientProcessId",
      paramLabel = "PID",
      description = "End when this process does.")
  @Nullable Long clientProcessId;

  private final Console console;
  private int status;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    // From inside a container the editor's process cannot be seen, and is then not watched.
    Optional<ProcessHandle> editor =
        Optional.ofNullable(clientProcessId).flatMap(ProcessHandle::of);
    status = Server.serve(console.in(), console.bytesOut(), editor);
  }

  @Override
  public int getExitCode() {
    return status;
  }
}
