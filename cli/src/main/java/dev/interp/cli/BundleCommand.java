package dev.interp.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.interp.cli.bundle.Bundler;
import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation;
import dev.interp.processor.input.Failures;
import dev.interp.processor.output.FileTransaction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "bundle",
    description = {
      "Make one Java file that needs only the JDK, for a judge.",
      "It is MAIN.java without @Interpolate, and then the generated members that it uses."
    },
    footer = {
      "",
      "Examples:",
      "  interp bundle Main.java",
      "  interp bundle Main.java sums.interp -o submit/Main.java"
    })
final class BundleCommand implements Runnable {
  @Parameters(index = "0", paramLabel = "MAIN.java", description = "The solution.")
  Path main;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE.interp",
      description = "Declarations beside those of its annotations.")
  List<Path> files = List.of();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write, which is never an input; standard output by default.")
  Path output = Path.of("-");

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "The judge's version of Java, 8 by default.")
  int release = Compilation.Options.OLDEST_RELEASE;

  @Spec CommandSpec spec;

  private final Console console;

  BundleCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (release < Compilation.Options.OLDEST_RELEASE) {
      throw new ParameterException(spec.commandLine(), "--release: " + release + " is below 8");
    }
    if (main.toString().endsWith(".interp")) {
      throw new ParameterException(spec.commandLine(), "Name the Java file before " + main);
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new BadInput(
          Tag.BAD_ARGUMENT, "bundle reads Java with javac, which this Java lacks; use a JDK");
    }
    console.progress().working("bundling " + main);
    Bundler bundler = new Bundler(release, console);
    byte[] bundle = bundler.bundle(main, files);
    if (output.toString().equals("-")) {
      print(bundle);
    } else {
      write(bundle, bundler.inputs());
    }
  }

  private void print(byte[] bundle) {
    try {
      console.bytesOut().write(bundle);
    } catch (IOException e) {
      throw new BadInput(Tag.UNWRITABLE_FILE, "cannot write to standard output: " + Failures.of(e));
    }
  }

  private void write(byte[] bundle, List<Path> inputs) {
    try (FileTransaction transaction = FileTransaction.begin()) {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.isSameFile(input, output)) {
          throw foreign("is the input " + input);
        }
      }
      if (Files.exists(output, NOFOLLOW_LINKS) && !Files.isRegularFile(output, NOFOLLOW_LINKS)) {
        throw foreign("is not a regular file");
      }
      transaction.write(output, bundle);
      transaction.commit();
    } catch (IOException e) {
      throw new BadInput(Tag.UNWRITABLE_FILE, "cannot write " + output + ": " + Failures.of(e));
    }
  }

  private BadInput foreign(String reason) {
    return new BadInput(
        Tag.FOREIGN_FILE,
        output + " " + reason + " and will not be replaced; choose another name or folder");
  }
}
