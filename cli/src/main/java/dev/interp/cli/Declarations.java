package dev.interp.cli;

import dev.interp.cli.console.BadInput;
import dev.interp.cli.console.Console;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.Checker;
import dev.interp.processor.input.SourceFiles;
import dev.interp.processor.model.Declaration;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Loads the declarations that a command line names, or ends the command with all their errors. */
final class Declarations {
  private static final int NAMES_SHOWN = 20;

  private Declarations() {}

  static List<Declaration<?>> in(List<Path> files, String defaultPackage, Console console) {
    Diagnostics diagnostics = new Diagnostics();
    List<Declaration<?>> declarations = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (seen.add(file.toAbsolutePath().normalize())) {
        console.progress().working("checking " + file);
        declarations.addAll(SourceFiles.check(file, defaultPackage, diagnostics));
      }
    }
    Checker.requireDistinctClasses(declarations, diagnostics);
    BadInput.throwIfAny(diagnostics);
    return declarations;
  }

  /** Returns the declaration with this name, or else the one with this class. */
  static Declaration<?> named(Path file, String name, Console console) {
    List<Declaration<?>> all = in(List.of(file), "", console);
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
