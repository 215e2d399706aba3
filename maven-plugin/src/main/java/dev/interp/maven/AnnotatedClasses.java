package dev.interp.maven;

import dev.interp.processor.output.InputRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.model.Build;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * The compiled classes of one source set. The compiler plugin watches only Java sources, but it
 * does compile again when a class file is missing; so a class whose annotation has read a file that
 * has since changed is removed.
 *
 * @param generatedSources the folders where the annotation processor leaves its records
 */
record AnnotatedClasses(Path classes, List<Path> generatedSources, List<ResourceFolder> resources) {
  /** A folder whose files Maven copies to {@code target}. */
  record ResourceFolder(Path source, Path target) {}

  /** Returns the main and the test classes. */
  static List<AnnotatedClasses> of(MavenProject project) {
    Build build = project.getBuild();
    Path main = Path.of(build.getOutputDirectory()).normalize();
    Path test = Path.of(build.getTestOutputDirectory()).normalize();
    // Tests see the main resources too, on their class path.
    List<ResourceFolder> resources =
        Stream.concat(
                build.getResources().stream().map(r -> folder(project, r, main)),
                build.getTestResources().stream().map(r -> folder(project, r, test)))
            .toList();
    return List.of(
        new AnnotatedClasses(
            main,
            folders(project, "generatedSourcesDirectory", "generated-sources/annotations"),
            resources),
        new AnnotatedClasses(
            test,
            folders(
                project,
                "generatedTestSourcesDirectory",
                "generated-test-sources/test-annotations"),
            resources));
  }

  void invalidateStale(Log log) throws IOException {
    for (Path file : recordFiles()) {
      Optional<InputRecord> record = InputRecord.read(file);
      if (record.isPresent() && isStale(record.get(), log)) {
        String name = record.get().annotatedClass();
        Files.deleteIfExists(classes.resolve(name.replace('.', '/') + ".class"));
        Files.delete(file);
      }
    }
  }

  private List<Path> recordFiles() throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : generatedSources) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> tree = Files.walk(folder)) {
          tree.filter(file -> file.toString().endsWith(InputRecord.SUFFIX)).forEach(files::add);
        }
      }
    }
    return files.stream().distinct().sorted().toList();
  }

  private boolean isStale(InputRecord record, Log log) throws IOException {
    boolean stale = false;
    for (Map.Entry<Path, String> input : record.fingerprints().entrySet()) {
      if (hasChanged(input.getKey(), input.getValue(), log)) {
        log.info(
            input.getKey().getFileName() + " has changed; recompiling " + record.annotatedClass());
        stale = true;
      }
    }
    return stale;
  }

  /** Resources are copied after this goal runs, so a copy is judged by its originals as well. */
  private boolean hasChanged(Path input, String fingerprint, Log log) throws IOException {
    List<Path> originals =
        resources.stream()
            .filter(folder -> input.startsWith(folder.target()))
            .map(folder -> folder.source().resolve(folder.target().relativize(input)))
            .filter(Files::isRegularFile)
            .toList();
    if (originals.isEmpty() && input.startsWith(classes) && Files.exists(input)) {
      log.warn(
          "@Interpolate reads "
              + input
              + ", which no resource folder holds; if you deleted or moved it, run mvn clean");
    }
    for (Path original : originals) {
      if (!InputRecord.fingerprint(original).equals(fingerprint)) {
        if (Files.exists(input)) {
          // The resources plugin of Maven 3.8 replaces a copy only if it is the older file.
          Files.setLastModifiedTime(input, FileTime.fromMillis(0));
        }
        return true;
      }
    }
    return !InputRecord.fingerprint(input).equals(fingerprint);
  }

  private static ResourceFolder folder(MavenProject project, Resource resource, Path classes) {
    return new ResourceFolder(
        project.getBasedir().toPath().resolve(resource.getDirectory()),
        classes.resolve(Objects.requireNonNullElse(resource.getTargetPath(), "")).normalize());
  }

  /** Returns the usual folder and any that the compiler plugin's {@code setting} names. */
  private static List<Path> folders(MavenProject project, String setting, String usual) {
    List<Path> folders =
        new ArrayList<>(List.of(Path.of(project.getBuild().getDirectory(), usual)));
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
    if (compiler != null) {
      // Maven has merged the plugin's configuration into each of its executions.
      for (PluginExecution execution : compiler.getExecutions()) {
        if (execution.getConfiguration() instanceof Xpp3Dom configuration) {
          for (Xpp3Dom folder : configuration.getChildren(setting)) {
            if (folder.getValue() != null) {
              folders.add(project.getBasedir().toPath().resolve(folder.getValue()).normalize());
            }
          }
        }
      }
    }
    return folders;
  }
}
