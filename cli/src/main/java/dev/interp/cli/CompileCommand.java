package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.check.ClassNames;
import dev.interp.processor.emit.ClassWriter;
import dev.interp.processor.emit.GeneratedClass;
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
    footer = {"", "Example:", "  interp compile sums.interp -d generated --package com.acme.math"})
final class CompileCommand implements Runnable {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file of declarations.")
  List<Path> files;

  @Option(
      names = {"-d", "--directory"},
      paramLabel = "DIR",
      required = true,
      description = "The root of the generated sources.")
  Path directory;

  @Option(
      names = "--package",
      paramLabel = "P",
      description = "The package for files that name none.")
  String defaultPackage = "";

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
    List<GeneratedClass> classes = new ArrayList<>();
    for (Declaration<?> declaration : Declarations.in(files, defaultPackage, console)) {
      console.progress().working("generating " + declaration.identity().qualifiedName());
      classes.add(ClassWriter.write(declaration));
    }
    console.progress().working("writing to " + directory);
    Diagnostics diagnostics = new Diagnostics();
    new OutputDirectory(directory).update(classes, List.of(), diagnostics);
    BadInput.throwIfAny(diagnostics);
  }
}
