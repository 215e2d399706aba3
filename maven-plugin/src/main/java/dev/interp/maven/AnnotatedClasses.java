package dev.interp.maven;

import dev.interp.processor.output.InputRecord;
import dev.interp.processor.output.OriginRecord;
import dev.interp.processor.output.OutputDirectory;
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
 * The annotations of one source set. The compiler plugin watches only Java sources, so when a file
 * that an annotation has read changes, what came of it is removed.
 *
 * @param generatedSources the folders where the annotation processor leaves its records
 */
record AnnotatedClasses(
    CompiledClasses classes, List<Path> generatedSources, List<ResourceFolder> resources) {
  /** A folder whose files Maven copies to {@code target}. */
  record ResourceFolder(Path source, Path target) {}

  static AnnotatedClasses main(MavenProject project) {
    return new AnnotatedClasses(
        CompiledClasses.main(project),
        folders(project, "generatedSourcesDirectory", "generated-sources/annotations"),
        resources(project));
  }

  static AnnotatedClasses test(MavenProject project) {
    return new AnnotatedClasses(
        CompiledClasses.test(project),
        folders(
            project, "generatedTestSourcesDirectory", "generated-test-sources/test-annotations"),
        resources(project));
  }

  void invalidateStale(Log log) throws IOException {
    for (Path folder : generatedSources) {
      for (Path file : filesIn(folder, InputRecord.SUFFIX)) {
        Optional<InputRecord> record = InputRecord.read(file);
        if (record.isPresent() && isStale(record.get(), log)) {
          String name = record.get().annotatedClass();
          classes.invalidateAll();
          Files.deleteIfExists(classes.fileOf(name));
          deleteGenerated(folder, name);
          // Last, so that an interrupted run is repeated.
          Files.delete(file);
        }
      }
    }
  }

  /** Not every compiler plugin removes the class of a declaration that is gone. */
  private void deleteGenerated(Path folder, String annotatedClass) throws IOException {
    for (Path file : filesIn(folder, OriginRecord.SUFFIX)) {
      if (OriginRecord.read(file).filter(origin -> origin.isWithin(annotatedClass)).isPresent()) {
        String source = folder.relativize(file).toString().replace(OriginRecord.SUFFIX, ".java");
        if (OutputDirectory.isGenerated(folder.resolve(source))) {
          classes.delete(source);
          Files.delete(folder.resolve(source));
        }
        Files.delete(file);
      }
    }
  }

  private static List<Path> filesIn(Path folder, String suffix) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> tree = Files.walk(folder)) {
      return tree.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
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
    if (originals.isEmpty() && input.startsWith(classes.folder()) && Files.exists(input)) {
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

  /** Returns those of both source sets, since tests see the main resources on their class path. */
  private static List<ResourceFolder> resources(MavenProject project) {
    Build build = project.getBuild();
    Path main = Path.of(build.getOutputDirectory());
    Path test = Path.of(build.getTestOutputDirectory());
    return Stream.concat(
            build.getResources().stream().map(r -> folder(project, r, main)),
            build.getTestResources().stream().map(r -> folder(project, r, test)))
        .toList();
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
    return folders.stream().distinct().toList();
  }
}
