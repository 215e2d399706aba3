package dev.interp.cli;

import dev.interp.cli.console.Console;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.Compilation;
import dev.interp.processor.check.ClassNames;
import dev.interp.processor.emit.GeneratedClass;
import dev.interp.processor.emit.Listing;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.output.OutputDirectory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compile",
    description = {
      "Write a Java class for each declaration.",
      "On any error none is written. Files that Interp did not generate are never replaced."
    },
    footer = {
      "",
      "Examples:",
      "  interp compile sums.interp -d generated --package com.acme.math",
      "  interp compile src/main/interp -d generated",
      "  interp compile sums.interp --standalone --release 8 -d generated"
    })
final class CompileCommand implements Runnable {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A file of declarations, or a folder of .interp files whose subfolders are packages.")
  List<Path> files;

  @Option(
      names = {"-d", "--directory"},
      paramLabel = "DIR",
      required = true,
      description = "The root of the generated sources, or - for standard output.")
  Path directory;

  @Option(
      names = "--package",
      paramLabel = "P",
      description = "The package for files that name none.")
  String defaultPackage = "";

  @Option(names = "--standalone", description = "Write classes that need only the JDK.")
  boolean standalone;

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "The oldest Java for standalone classes and fields: 8 or more; 11 by default.")
  int release = Compilation.Options.DEFAULT_RELEASE;

  @Spec CommandSpec spec;

  private final Console console;

  CompileCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (!defaultPackage.isEmpty() && !ClassNames.isPackageName(defaultPackage)) {
      throw new ParameterException(
          spec.commandLine(), "--package: '" + defaultPackage + "' is not a Java package name");
    }
    if (release < Compilation.Options.OLDEST_RELEASE) {
      throw new ParameterException(
          spec.commandLine(), "--release: expected 8 or more, but got " + release);
    }
    Compilation.Options options = new Compilation.Options(standalone, release);
    Compilation compilation = Declarations.check(files, defaultPackage, options, console);
    List<GeneratedClass> classes = new ArrayList<>();
    for (Declaration<?> declaration : compilation.declarations()) {
      console.progress().working("generating " + declaration.identity().qualifiedName());
      classes.add(compilation.generate(declaration));
    }
    if (directory.toString().equals("-")) {
      Listing.of(classes).lines().forEach(console::result);
      return;
    }
    console.progress().working("writing to " + directory);
    Diagnostics diagnostics = new Diagnostics();
    new OutputDirectory(directory).update(classes, List.of(), diagnostics);
    console.settle(diagnostics);
  }
}
