package dev.interp.maven;

import dev.interp.processor.input.ClassPath;
import dev.interp.processor.output.InputRecord;
import dev.interp.processor.output.OriginRecord;
import dev.interp.processor.output.OutputDirectory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;

/**
 * The annotations of a module's main or test sources. Compilers watch only Java sources, so this
 * compares the files that the annotation processor has recorded with what it would read now.
 */
record AnnotatedClasses(MavenProject project, boolean main) {
  /** Arranges for this build to compile the classes again if a file that they read has changed. */
  void follow(MavenSession session, Log log) throws IOException, MojoFailureException {
    List<InputRecord> records = new ArrayList<>(records().values());
    if (main) {
      // Tests see the main resources on their class path.
      records.addAll(new AnnotatedClasses(project, false).records().values());
    }
    if (records.isEmpty()) {
      return;
    }
    long start = session.getStartTime().toInstant().toEpochMilli();
    for (MavenProject built :
        session.getProjectDependencyGraph().getUpstreamProjects(project, true)) {
      for (InputRecord record : records().values()) {
        new ResourceCopies(built, true).requireCurrent(record, start);
        new ResourceCopies(built, false).requireCurrent(record, start);
      }
    }
    Map<Path, FileTime> times =
        new ResourceCopies(project, main)
            .backdate(records.stream().flatMap(r -> r.fingerprints().keySet().stream()).toList());
    CompilerHook.add(
        session.getRequest(),
        project,
        main,
        current -> {
          new ResourceCopies(current, main).restore(times, log);
          new AnnotatedClasses(current, main).deleteStale(log);
        });
  }

  /** Returns the sources that an IDE must compile again; it follows their constants itself. */
  List<File> takeStaleSources() throws IOException {
    List<File> sources = new ArrayList<>();
    for (Map.Entry<Path, InputRecord> entry : records().entrySet()) {
      if (!changedFiles(entry.getValue()).isEmpty()) {
        // That build runs this goal again, which must not ask for yet another.
        Files.delete(entry.getKey());
        classes()
            .sourcesBeside(entry.getValue().annotatedClass())
            .forEach(source -> sources.add(source.toFile()));
      }
    }
    return sources;
  }

  /** Removes what came of the stale annotations; the compiler must be about to run. */
  void deleteStale(Log log) throws IOException {
    for (Map.Entry<Path, InputRecord> entry : records().entrySet()) {
      InputRecord record = entry.getValue();
      List<String> changed = changedFiles(record);
      changed.addAll(changedResources(record));
      if (!changed.isEmpty()) {
        String name = record.annotatedClass();
        log.info(changed.get(0) + " has changed; recompiling " + name);
        classes().invalidateAll();
        Files.deleteIfExists(classes().fileOf(name));
        for (Path folder : generatedSources()) {
          deleteGenerated(folder, name);
        }
        // Last, so that an interrupted run is repeated.
        Files.delete(entry.getKey());
      }
    }
  }

  /** Not every compiler plugin removes the class of a declaration that is gone. */
  private void deleteGenerated(Path folder, String annotatedClass) throws IOException {
    for (Path file : new OutputDirectory(folder).filesEndingIn(OriginRecord.SUFFIX)) {
      if (OriginRecord.read(file).filter(origin -> origin.isWithin(annotatedClass)).isPresent()) {
        String source = folder.relativize(file).toString().replace(OriginRecord.SUFFIX, ".java");
        if (OutputDirectory.isGenerated(folder.resolve(source))) {
          classes().delete(source);
          Files.delete(folder.resolve(source));
        }
        Files.delete(file);
      }
    }
  }

  private static List<String> changedFiles(InputRecord record) throws IOException {
    List<String> changed = new ArrayList<>();
    for (Map.Entry<Path, String> input : record.fingerprints().entrySet()) {
      if (!InputRecord.fingerprint(input.getKey()).equals(input.getValue())) {
        changed.add(String.valueOf(input.getKey().getFileName()));
      }
    }
    return changed;
  }

  private List<String> changedResources(InputRecord record) throws IOException {
    List<String> changed = new ArrayList<>();
    for (Map.Entry<String, String> input : record.resources().entrySet()) {
      if (!InputRecord.fingerprint(classPath().open(input.getKey())).equals(input.getValue())) {
        changed.add(input.getKey());
      }
    }
    return changed;
  }

  private ClassPath classPath() {
    try {
      List<String> elements =
          main ? project.getCompileClasspathElements() : project.getTestClasspathElements();
      return new ClassPath(elements.stream().map(Path::of).toList());
    } catch (DependencyResolutionRequiredException unknown) {
      // Every resource that was read then counts as changed.
      return new ClassPath(List.of());
    }
  }

  private CompiledClasses classes() {
    return CompiledClasses.of(project, main);
  }

  private Map<Path, InputRecord> records() throws IOException {
    Map<Path, InputRecord> records = new TreeMap<>();
    for (Path folder : generatedSources()) {
      records.putAll(InputRecord.readAll(folder));
    }
    return records;
  }

  /** Returns where the processor writes: the usual folder, and any that the project names. */
  private List<Path> generatedSources() {
    String usual =
        main ? "generated-sources/annotations" : "generated-test-sources/test-annotations";
    Stream<Path> named =
        new CompilerSettings(project, main)
            .values(main ? "generatedSourcesDirectory" : "generatedTestSourcesDirectory").stream()
                .map(folder -> project.getBasedir().toPath().resolve(folder).normalize());
    return Stream.concat(Stream.of(Path.of(project.getBuild().getDirectory(), usual)), named)
        .distinct()
        .toList();
  }
}
