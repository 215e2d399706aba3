package dev.interp.gradle;

import dev.interp.grammar.source.Source;
import dev.interp.processor.input.ClassPath;
import dev.interp.processor.input.QuotedNames;
import dev.interp.processor.input.SourceTree;
import dev.interp.processor.output.InputRecord;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * What annotations can be seen to read without a compiler: the .interp files in the processor's
 * folders, whatever an annotated source has in quotes, and the data files of both.
 *
 * @param files those on disk
 * @param resources the fingerprints of those in archives, by name; an archive's own would change
 *     with every class and date in it
 */
record NamedFiles(Set<Path> files, Map<String, String> resources) {
  /** Takes the text of each annotated source, by its path below its root. */
  static NamedFiles of(Map<String, String> annotated, List<Path> folders, ClassPath classPath)
      throws IOException {
    NamedFiles named = new NamedFiles(new LinkedHashSet<>(), new TreeMap<>());
    if (annotated.isEmpty()) {
      return named;
    }
    // The processor tries a name in the annotated package and at the root.
    Set<String> names = new LinkedHashSet<>();
    annotated.forEach(
        (source, text) -> {
          names.addAll(namesIn(text, source));
          names.addAll(namesIn(text, ""));
        });
    for (Path folder : folders) {
      named.addFiles(SourceTree.files(folder));
      named.addFiles(QuotedNames.filesFrom(folder, names));
    }
    for (Path element : classPath.elements()) {
      if (ClassPath.isArchiveWith(element, names)) {
        named.addResources(new ClassPath(List.of(element)), names, classPath);
      } else if (element.toFile().isDirectory()) {
        named.addFiles(QuotedNames.filesFrom(element, names));
      }
    }
    return named;
  }

  private void addFiles(List<Path> found) throws IOException {
    for (Path file : found) {
      files.addAll(SourceTree.isSource(file) ? QuotedNames.withData(file) : List.of(file));
    }
  }

  private void addResources(ClassPath archive, Set<String> names, ClassPath classPath)
      throws IOException {
    for (String name : names) {
      Optional<InputStream> content = archive.open(name);
      if (content.isPresent()) {
        List<String> read = new ArrayList<>(List.of(name));
        try (InputStream in = content.get()) {
          if (SourceTree.isSource(Path.of(name))) {
            read.addAll(namesIn(Source.read(name, in).text(), name));
          }
        }
        for (String resource : read) {
          resources.put(resource, InputRecord.fingerprint(classPath.open(resource)));
        }
      }
    }
  }

  /** Returns the quoted names in {@code text}, each taken to lie beside {@code file}. */
  private static List<String> namesIn(String text, String file) {
    List<String> names = new ArrayList<>();
    for (String name : QuotedNames.in(text)) {
      try {
        Path path = Path.of(file).resolveSibling(name).normalize();
        names.add(path.toString().replace(File.separatorChar, '/'));
      } catch (InvalidPathException noFileName) {
        // Most quoted text is not one.
      }
    }
    return names;
  }
}
