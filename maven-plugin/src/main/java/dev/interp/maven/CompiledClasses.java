package dev.interp.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.project.MavenProject;

/**
 * The class files of one source set. Every version of the compiler plugin compiles a source whose
 * class file is missing, so deleting one is the way to have it compiled.
 *
 * @param sourceRoots the folders of its Java sources
 * @param tests the classes that are compiled against these
 */
record CompiledClasses(Path folder, List<Path> sourceRoots, Optional<CompiledClasses> tests) {
  private static final String JAVA = ".java";

  static CompiledClasses of(MavenProject project, boolean main) {
    Build build = project.getBuild();
    List<String> roots =
        main ? project.getCompileSourceRoots() : project.getTestCompileSourceRoots();
    return new CompiledClasses(
        Path.of(main ? build.getOutputDirectory() : build.getTestOutputDirectory()).normalize(),
        roots.stream().map(Path::of).toList(),
        main ? Optional.of(of(project, false)) : Optional.empty());
  }

  /** Returns the class file of a top-level class. */
  Path fileOf(String className) {
    return folder.resolve(className.replace('.', '/') + ".class");
  }

  /** Returns the sources of a class's package, any of which may declare it. */
  List<Path> sourcesBeside(String className) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (Path root : sourceRoots) {
      Path packageFolder = root.resolve(className.replace('.', '/')).resolveSibling("");
      if (Files.isDirectory(packageFolder)) {
        try (Stream<Path> files = Files.list(packageFolder)) {
          files.filter(file -> file.toString().endsWith(JAVA)).forEach(sources::add);
        }
      }
    }
    return sources;
  }

  boolean has(String className) {
    return new File(folder.toFile(), className.replace('.', '/') + ".class").isFile();
  }

  /** Returns the same folder, of which {@link #invalidateAll} deletes nothing. */
  CompiledClasses withoutSources() {
    return new CompiledClasses(folder, List.of(), Optional.empty());
  }

  /**
   * Has all the Java sources compiled again, the tests too. Any of them may hold a copy of a
   * constant such as {@code MODULUS}, and the compiler plugin does not follow such copies.
   */
  void invalidateAll() throws IOException {
    for (Path root : sourceRoots) {
      if (Files.isDirectory(root) && Files.isDirectory(folder)) {
        try (Stream<Path> tree = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
          for (Path source : tree.filter(file -> file.toString().endsWith(JAVA)).toList()) {
            Files.deleteIfExists(Path.of(stemOf(root.relativize(source).toString()) + ".class"));
          }
        }
      }
    }
    if (tests.isPresent()) {
      tests.get().invalidateAll();
    }
  }

  /** Deletes the class of the source at this path below a root, with its nested classes. */
  void delete(String source) throws IOException {
    Path stem = stemOf(source);
    Path parent = stem.getParent();
    if (parent == null || !Files.isDirectory(parent)) {
      return;
    }
    String names = Pattern.quote(stem.getFileName().toString()) + "(\\$.*)?\\.class";
    try (Stream<Path> files = Files.list(parent)) {
      for (Path file : files.filter(f -> f.getFileName().toString().matches(names)).toList()) {
        Files.delete(file);
      }
    }
  }

  private Path stemOf(String source) {
    return folder.resolve(source.replaceFirst("\\.java$", ""));
  }
}
