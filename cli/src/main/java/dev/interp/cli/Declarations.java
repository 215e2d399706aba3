package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation;
import dev.interp.processor.input.Failures;
import dev.interp.processor.input.SourceTree;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.FieldDeclaration;
import dev.interp.processor.model.PolyDeclaration;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Loads the declarations that a command line names, or ends the command with all their errors. */
final class Declarations {
  private static final int NAMES_SHOWN = 20;

  private Declarations() {}

  /** Checks files, and the .interp files below folders. A file that is named twice counts once. */
  static Compilation check(
      List<Path> paths, String defaultPackage, Compilation.Options options, Console console) {
    Diagnostics diagnostics = new Diagnostics();
    Compilation compilation = new Compilation(options, diagnostics);
    Set<Path> seen = new HashSet<>();
    for (Path path : paths) {
      boolean isFolder = Files.isDirectory(path);
      for (Path file : isFolder ? below(path, diagnostics) : List.of(path)) {
        if (seen.add(file.toAbsolutePath().normalize())) {
          console.progress().working("checking " + file);
          String folder = isFolder ? SourceTree.packageOf(path, file) : "";
          String dot = defaultPackage.isEmpty() || folder.isEmpty() ? "" : ".";
          compilation.add(file, defaultPackage + dot + folder);
        }
      }
    }
    console.settle(diagnostics);
    return compilation;
  }

  private static List<Path> below(Path folder, Diagnostics diagnostics) {
    try {
      return SourceTree.files(folder);
    } catch (IOException e) {
      String place = e instanceof FileSystemException inner ? inner.getFile() : folder.toString();
      String cause =
          e instanceof FileSystemLoopException ? "it links to a folder above it" : Failures.of(e);
      diagnostics.error(Tag.UNREADABLE_FILE, "cannot read " + place + ": " + cause);
      return List.of();
    }
  }

  static List<Declaration<?>> in(Path file, Console console) {
    Diagnostics diagnostics = new Diagnostics();
    Compilation compilation = new Compilation(Compilation.Options.DEFAULT, diagnostics);
    console.progress().working("checking " + file);
    compilation.add(file, "");
    console.settle(diagnostics);
    return compilation.declarations();
  }

  /** Returns the declaration with this name, or else the one with this class. */
  static Declaration<?> named(Path file, String name, Console console) {
    List<Declaration<?>> all = in(file, console);
    return all.stream()
        .filter(declaration -> declaration.identity().name().equals(name))
        .findFirst()
        .or(() -> all.stream().filter(d -> d.identity().className().equals(name)).findFirst())
        .orElseThrow(
            () ->
                new BadInput(
                    Tag.UNKNOWN_NAME,
                    file
                        + " does not declare '"
                        + Characters.clip(name)
                        + "'; it declares "
                        + names(all)));
  }

  /** Returns the number of points, nodes or coefficients; a field has none. */
  static int length(Declaration<?> declaration) {
    if (declaration instanceof PolyDeclaration<?> poly) {
      return poly.length();
    }
    return declaration instanceof BasisDeclaration<?> basis ? basis.nodes().size() : 0;
  }

  /** As {@link #named}, for a command that needs points. */
  static Declaration<?> polyOrBasis(Path file, String name, Console console) {
    Declaration<?> declaration = named(file, name, console);
    if (declaration instanceof FieldDeclaration) {
      throw new BadInput(
          Tag.BAD_ARGUMENT,
          "'"
              + name
              + "' is a field, which has no points until run time; give points to interp fit");
    }
    return declaration;
  }

  private static String names(List<Declaration<?>> all) {
    if (all.isEmpty()) {
      return "nothing";
    }
    return all.stream()
        .limit(NAMES_SHOWN)
        .map(declaration -> declaration.identity().name())
        .collect(Collectors.joining(", ", "", all.size() > NAMES_SHOWN ? ", ..." : ""));
  }
}
