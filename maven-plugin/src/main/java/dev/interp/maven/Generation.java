package dev.interp.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation;
import dev.interp.processor.emit.GeneratedClass;
import dev.interp.processor.model.Identity;
import dev.interp.processor.output.BuildStep;
import dev.interp.processor.output.FileTransaction;
import dev.interp.processor.output.OutputDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Brings generated sources in line with a tree of .interp files.
 *
 * @param mainClasses for test sources, the classes that they are compiled against
 * @param manifest lists what this execution wrote, so that it removes only its own classes from a
 *     folder that it shares
 */
record Generation(
    BuildStep sources,
    Path output,
    CompiledClasses compiled,
    Optional<CompiledClasses> mainClasses,
    Path manifest) {
  /**
   * What a run leaves, as paths below the output folder.
   *
   * @param changed the sources that were written or deleted
   */
  record Result(List<String> current, List<String> changed) {}

  /** On errors no source changes. */
  Result run(Compilation.Options options, Diagnostics diagnostics) throws IOException {
    Compilation compilation = sources.check(options, diagnostics);
    List<GeneratedClass> classes = compilation.classes();
    if (diagnostics.hasErrors()) {
      return new Result(List.of(), List.of());
    }
    compilation.declarations().forEach(d -> warnIfHiding(d.identity(), diagnostics));
    return write(classes, diagnostics);
  }

  private void warnIfHiding(Identity identity, Diagnostics diagnostics) {
    if (mainClasses.filter(main -> main.has(identity.qualifiedName())).isPresent()) {
      String message = OutputDirectory.hides(identity, "the main code");
      diagnostics.add(Diagnostic.at(Tag.HIDDEN_CLASS, identity.position(), message));
    }
  }

  private Result write(List<GeneratedClass> classes, Diagnostics diagnostics) throws IOException {
    OutputDirectory directory = new OutputDirectory(output);
    List<String> current = classes.stream().map(GeneratedClass::relativePath).sorted().toList();
    Set<String> obsolete = new TreeSet<>(listed());
    current.forEach(obsolete::remove);
    List<String> changed = new ArrayList<>(obsolete);
    for (GeneratedClass generated : classes) {
      if (!directory.holds(generated)) {
        changed.add(generated.relativePath());
      }
    }

    // Both come before the writing, so that an interrupted run forgets nothing.
    if (!changed.isEmpty()) {
      compiled.invalidateAll();
    }
    list(Stream.concat(current.stream(), obsolete.stream()).toList());
    directory.update(classes, obsolete, diagnostics);
    if (!diagnostics.hasErrors()) {
      for (String source : obsolete) {
        // A source that is still there has been taken over by the user.
        if (!Files.exists(output.resolve(source))) {
          compiled.delete(source);
        }
      }
      list(current);
    }
    return new Result(current, changed);
  }

  private List<String> listed() throws IOException {
    return Files.exists(manifest) ? Files.readString(manifest).lines().toList() : List.of();
  }

  private void list(Collection<String> paths) throws IOException {
    if (paths.isEmpty()) {
      Files.deleteIfExists(manifest);
      return;
    }
    try (FileTransaction transaction = FileTransaction.begin()) {
      transaction.write(manifest, (String.join("\n", paths) + "\n").getBytes(UTF_8));
      transaction.commit();
    }
  }
}
