package dev.interp.processor.output;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.Compilation;
import dev.interp.processor.input.QuotedNames;
import dev.interp.processor.input.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * What the plugins for Maven and Gradle both do with the .interp files of one source set.
 *
 * @param root the folder of those files; a subfolder is a package
 */
public record BuildStep(Path root) {
  /**
   * Returns the options for a build's Java level, which is spelled as for javac: "1.8" or "17". A
   * level that is too old or is no number gives classes for the oldest Java that can have them.
   */
  public static Compilation.Options options(boolean standalone, String level) {
    String number = level.strip().replaceFirst("^1\\.", "");
    int release = number.matches("[0-9]{1,9}") ? Integer.parseInt(number) : 0;
    return new Compilation.Options(
        standalone, Math.max(release, Compilation.Options.OLDEST_RELEASE));
  }

  /** Passes on the warnings, and returns the message to fail the build with if there are errors. */
  public static Optional<String> report(Diagnostics diagnostics, Consumer<String> warnings) {
    List<Diagnostic> all = diagnostics.list();
    all.stream().filter(Diagnostic::isWarning).map(Diagnostic::render).forEach(warnings);
    if (!diagnostics.hasErrors()) {
      return Optional.empty();
    }
    return Optional.of(
        all.stream()
            .filter(diagnostic -> !diagnostic.isWarning())
            .map(Diagnostic::render)
            .collect(Collectors.joining("\n", "Interp wrote no classes:\n", "\n")));
  }

  /** Returns every file that {@link #check} can read, wherever it lies, without checking any. */
  public List<Path> inputs() throws IOException {
    List<Path> inputs = new ArrayList<>();
    for (Path file : SourceTree.files(root)) {
      inputs.addAll(QuotedNames.withData(file));
    }
    return inputs;
  }

  /** Checks all the files together. */
  public Compilation check(Compilation.Options options, Diagnostics diagnostics)
      throws IOException {
    Compilation compilation = new Compilation(options, diagnostics);
    for (Path file : SourceTree.files(root)) {
      compilation.add(file, SourceTree.packageOf(root, file));
    }
    return compilation;
  }
}
