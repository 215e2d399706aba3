package dev.interp.cli.bundle;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Position;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.input.SourceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Adds a bundle's declarations to its compilation. A file that is named twice counts once. */
final class BundleInputs {
  private final Compilation compilation;
  private final Diagnostics diagnostics;
  private final String packageName;
  private final List<Path> read;
  private final Set<Path> added = new HashSet<>();
  private final Set<String> named = new HashSet<>();

  /** Takes the solution's package, and the list that is to get each file that is read. */
  BundleInputs(
      Compilation compilation, Diagnostics diagnostics, String packageName, List<Path> read) {
    this.compilation = compilation;
    this.diagnostics = diagnostics;
    this.packageName = packageName;
    this.read = read;
  }

  /** Adds a file from the command line, which stands in for an annotation's of the same name. */
  void add(Path file) {
    read.add(file);
    named.add(String.valueOf(file.getFileName()));
    SourceFiles.read(file, diagnostics).ifPresent(source -> add(source, file));
  }

  /** Adds what an annotation in the file {@code main} declares. */
  void add(WrittenAnnotation annotation, Attribution java, Source solution, Path main) {
    Position place = solution.at(java.span(annotation.path()).start());
    Optional<String> fault = annotation.fault();
    Optional<String> file = annotation.string("file");
    if (fault.isPresent()) {
      diagnostics.error(Tag.BAD_ANNOTATION, place, fault.get());
    } else if (file.isPresent()) {
      addBeside(main, file.get(), place);
    } else {
      compilation.add(annotation.text(java, solution), packageName, beside(main));
    }
  }

  private void add(Source source, Path file) {
    if (added.add(file.toAbsolutePath().normalize())) {
      compilation.add(source, packageName, beside(file));
    }
  }

  private void addBeside(Path main, String name, Position place) {
    try {
      add(beside(main).open(name), main.resolveSibling(name));
    } catch (IOException e) {
      if (!named.contains(name.substring(name.lastIndexOf('/') + 1))) {
        diagnostics.error(
            Tag.MISSING_FILE,
            place,
            "cannot read \""
                + name
                + "\" beside this file; put it there, or name it on the command line");
      }
    }
  }

  private DataFiles beside(Path file) {
    return name -> {
      Source source = DataFiles.beside(file).open(name);
      read.add(file.resolveSibling(name));
      return source;
    };
  }
}
