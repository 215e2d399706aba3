package dev.interp.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.Compilation;
import dev.interp.processor.emit.GeneratedClass;
import dev.interp.processor.input.SourceTree;
import dev.interp.processor.output.FileTransaction;
import dev.interp.processor.output.OutputDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Brings generated sources in line with a tree of .interp files.
 *
 * @param manifest lists what this execution wrote, so that it removes only its own classes from a
 *     folder that it shares
 */
record Generation(Path sources, Path output, Path compiledClasses, Path manifest) {
  /**
   * Returns the paths of the current classes below the output folder. On errors nothing changes.
   */
  List<String> run(Compilation.Options options, Diagnostics diagnostics) throws IOException {
    Compilation compilation = new Compilation(options, diagnostics);
    for (Path file : SourceTree.files(sources)) {
      compilation.add(file, SourceTree.packageOf(sources, file));
    }
    List<GeneratedClass> classes = compilation.classes();
    if (diagnostics.hasErrors()) {
      return List.of();
    }
    List<String> current = classes.stream().map(GeneratedClass::relativePath).sorted().toList();
    Set<String> obsolete = new TreeSet<>(listed());
    current.forEach(obsolete::remove);

    // Listed before they are written, so that an interrupted run forgets none.
    list(Stream.concat(current.stream(), obsolete.stream()).toList());
    new OutputDirectory(output).update(classes, obsolete, diagnostics);
    if (!diagnostics.hasErrors()) {
      for (String source : obsolete) {
        deleteCompiled(source);
      }
      list(current);
    }
    return current;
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

  private void deleteCompiled(String source) throws IOException {
    Path stem = compiledClasses.resolve(source.replaceFirst("\\.java$", ""));
    Path folder = stem.getParent();
    // A source that is still there has been taken over by the user.
    if (Files.exists(output.resolve(source)) || folder == null || !Files.isDirectory(folder)) {
      return;
    }
    String names = Pattern.quote(stem.getFileName().toString()) + "(\\$.*)?\\.class";
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(f -> f.getFileName().toString().matches(names)).toList()) {
        Files.delete(file);
      }
    }
  }
}
