package dev.interp.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.interp.processor.input.ClassPath;
import dev.interp.processor.output.InputRecord;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.inject.Inject;
import org.gradle.api.GradleException;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.compile.JavaCompile;
import org.gradle.process.CommandLineArgumentProvider;

/**
 * The annotation processor's options, and the files that it reads as inputs of the compiler's task.
 *
 * <p>Gradle must know those before the task runs, and only the compiler can evaluate an annotation.
 * So the inputs are the {@link NamedFiles}, and {@link #requireFollowed} then holds them to what
 * the processor has really read. A task that fails is neither cached nor up to date.
 */
abstract class AnnotationInputs implements CommandLineArgumentProvider {
  @Inject
  @SuppressWarnings("InjectOnConstructorOfAbstractClass") // Gradle makes the subclass.
  public AnnotationInputs() {}

  @Internal
  public abstract ConfigurableFileCollection getJavaSources();

  /** Where the processor looks before the class path, in order. */
  @Internal
  public abstract ConfigurableFileCollection getFolders();

  @Internal
  public abstract ConfigurableFileCollection getClassPath();

  @Internal
  public abstract DirectoryProperty getProjectDirectory();

  @Input
  public abstract Property<Boolean> getStandalone();

  @Input
  public List<String> getFingerprints() throws IOException {
    Path base = getProjectDirectory().get().getAsFile().toPath();
    NamedFiles named = named();
    List<String> fingerprints = new ArrayList<>();
    for (Path file : named.files()) {
      fingerprints.add(Fingerprints.of(file, base));
    }
    named.resources().forEach((name, content) -> fingerprints.add(name + " " + content));
    return fingerprints;
  }

  @Override
  public Iterable<String> asArguments() {
    if (annotatedSources().isEmpty()) {
      // With any processor on its path, javac warns of the annotations that none claims.
      return List.of("-Xlint:-processing");
    }
    String path = "-Ainterp.path=" + getFolders().getAsPath();
    return getStandalone().get() ? List.of(path, "-Ainterp.standalone=true") : List.of(path);
  }

  /** Fails if an annotation has read a file whose change would not run {@code task} again. */
  void requireFollowed(JavaCompile task) throws IOException {
    File generated = task.getOptions().getGeneratedSourceOutputDirectory().getAsFile().getOrNull();
    Map<Path, InputRecord> records =
        generated == null ? Map.of() : InputRecord.readAll(generated.toPath());
    if (records.isEmpty()) {
      return;
    }
    ClassPath classPath = new ClassPath(paths(getClassPath()));
    List<Path> declared = new ArrayList<>(paths(task.getInputs().getFiles()));
    // Of the class path, Gradle follows only the classes.
    declared.removeAll(classPath.elements());
    NamedFiles named = named();
    declared.addAll(named.files());
    Set<Path> known = new HashSet<>();
    for (Path file : declared) {
      known.add(Files.exists(file) ? file.toRealPath() : file);
    }
    for (InputRecord record : records.values()) {
      List<Path> read = new ArrayList<>(record.fingerprints().keySet());
      record.resources().keySet().stream()
          .filter(name -> !named.resources().containsKey(name))
          .forEach(name -> classPath.holder(name).ifPresent(read::add));
      for (Path file : read) {
        if (Files.isRegularFile(file) && !known.contains(file.toRealPath())) {
          throw new GradleException(
              "@Interpolate on "
                  + record.annotatedClass()
                  + " reads "
                  + file
                  + ", and Gradle would miss a change to it. Write the file's name as one string in"
                  + " that class, or add the file to "
                  + task.getName()
                  + ".inputs.files.");
        }
      }
    }
  }

  private NamedFiles named() throws IOException {
    return NamedFiles.of(
        annotatedSources(), paths(getFolders()), new ClassPath(paths(getClassPath())));
  }

  /** Returns the text of each source that may have the annotation, by its path below its root. */
  private Map<String, String> annotatedSources() {
    Map<String, String> texts = new TreeMap<>();
    getJavaSources()
        .getAsFileTree()
        .visit(
            source -> {
              String text = source.isDirectory() ? "" : read(source.getFile());
              if (text.contains("Interpolate")) {
                texts.put(source.getPath(), text);
              }
            });
    return texts;
  }

  private static String read(File file) {
    try {
      return new String(Files.readAllBytes(file.toPath()), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Path> paths(FileCollection files) {
    return files.getFiles().stream().map(File::toPath).toList();
  }
}
