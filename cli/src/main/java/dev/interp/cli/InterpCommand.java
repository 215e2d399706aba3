package dev.interp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the help that stand above the subcommands. */
@Command(
    name = "interp",
    description = "Compiles exact polynomial interpolation to Java.",
    versionProvider = InterpCommand.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  interp compile sums.interp -d generated",
      "  interp eval sums.interp f 100",
      "  interp fit --over Q points.csv --at 3",
      "",
      "Exit status: 0 on success, 1 for bad input, 2 for bad usage."
    })
final class InterpCommand {
  /** The option that every command takes. */
  static final class HelpOption {
    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        description = "Show this help.")
    boolean requested;
  }

  @Mixin HelpOption help = new HelpOption();

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
