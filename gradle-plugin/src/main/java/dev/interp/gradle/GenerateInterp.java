package dev.interp.gradle;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.emit.GeneratedClass;
import dev.interp.processor.output.BuildStep;
import dev.interp.processor.output.OutputDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileTree;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;

/** Generates a class for each declaration in the .interp files of one source set. */
@CacheableTask
public abstract class GenerateInterp extends DefaultTask {
  /** Creates the task; Gradle supplies its properties. */
  public GenerateInterp() {}

  /** The folder of the .interp files. A file's subfolder is its package unless it names one. */
  @Internal
  public abstract DirectoryProperty getSourceDirectory();

  /** Where the generated sources go. */
  @org.gradle.api.tasks.OutputDirectory
  public abstract DirectoryProperty getOutputDirectory();

  /** Whether the classes must need nothing but the JDK. */
  @Input
  public abstract Property<Boolean> getStandalone();

  /** The Java level that the classes are compiled for, which the plugin takes from the compiler. */
  @Input
  public abstract Property<String> getRelease();

  /** Returns what is in the folder, which may be absent or be another task's output. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  protected FileTree getSources() {
    return getSourceDirectory().getAsFileTree();
  }

  /** Returns the content of every file that is read, since a data file may lie anywhere. */
  @Input
  protected List<String> getFingerprints() throws IOException {
    List<String> fingerprints = new ArrayList<>();
    for (Path file : step().inputs()) {
      fingerprints.add(Fingerprints.of(file, getSourceDirectory().get().getAsFile().toPath()));
    }
    return fingerprints;
  }

  /** Writes the classes and deletes those that are no longer declared; on errors, does neither. */
  @TaskAction
  public void generate() throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    List<GeneratedClass> classes =
        step()
            .check(BuildStep.options(getStandalone().get(), getRelease().get()), diagnostics)
            .classes();
    if (!diagnostics.hasErrors()) {
      Path root = getOutputDirectory().get().getAsFile().toPath();
      OutputDirectory output = new OutputDirectory(root);
      List<String> earlier =
          output.filesEndingIn(".java").stream().map(f -> root.relativize(f).toString()).toList();
      output.update(classes, earlier, diagnostics);
    }
    Optional<String> failure = BuildStep.report(diagnostics, getLogger()::warn);
    if (failure.isPresent()) {
      throw new GradleException(failure.get());
    }
  }

  private BuildStep step() {
    return new BuildStep(getSourceDirectory().get().getAsFile().toPath());
  }
}
