package dev.interp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.cli.plot.Plot;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.input.Failures;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.output.FileTransaction;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plot",
    description = {
      "Draw a declaration as an SVG picture.",
      "Over Q it shows the points, the curve and its Lagrange terms; over a finite field, the residues as dots."
    },
    footer = {
      "",
      "Examples:",
      "  interp plot sums.interp h -o h.svg",
      "  interp plot sums.interp h --at 3 --range 0..6 --no-terms -o h.svg"
    })
final class PlotCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "FILE", description = "A file of declarations.")
  Path file;

  @Parameters(index = "1", paramLabel = "NAME", description = "One of them.")
  String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.svg",
      required = true,
      description = "The file to write, or - for standard output.")
  Path output;

  @Option(names = "--at", paramLabel = "X", description = "Mark the value at X.")
  @Nullable String at;

  @Option(names = "--range", paramLabel = "A..B", description = "Draw x from A to B.")
  @Nullable String range;

  @Option(names = "--no-terms", description = "Leave a polynomial's Lagrange terms out.")
  boolean noTerms;

  private final Console console;

  PlotCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    Declaration<?> declaration = Declarations.polyOrBasis(file, name, console);
    console.progress().working("plotting " + name);
    String svg =
        Plot.of(declaration, new PlotOptions<>(declaration).view(at, range, !noTerms, console));
    if (output.toString().equals("-")) {
      svg.lines().forEach(console::result);
      return;
    }
    try (FileTransaction transaction = FileTransaction.begin()) {
      if (isForeign()) {
        throw new BadInput(
            Tag.FOREIGN_FILE,
            output + " was not drawn by Interp and will not be replaced; choose another name");
      }
      transaction.write(output, svg.getBytes(UTF_8));
      transaction.commit();
    } catch (IOException e) {
      throw new BadInput(Tag.UNWRITABLE_FILE, "cannot write " + output + ": " + Failures.of(e));
    }
  }

  private boolean isForeign() throws IOException {
    if (!Files.isRegularFile(output, NOFOLLOW_LINKS)) {
      return Files.exists(output, NOFOLLOW_LINKS);
    }
    try (InputStream content = Files.newInputStream(output)) {
      // An empty file, as from mktemp, has nothing to lose.
      return Files.size(output) > 0 && !Plot.isPlot(content);
    }
  }
}
