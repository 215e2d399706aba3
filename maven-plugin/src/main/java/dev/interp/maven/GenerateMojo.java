package dev.interp.maven;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.Compilation;
import dev.interp.processor.input.Failures;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/**
 * Generates a class for each declaration in {@code src/main/interp}, and has a class compiled again
 * when a file that its {@code @Interpolate} annotation reads has changed.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
  /** The folder of the .interp files. A file's subfolder is its package unless it names one. */
  @Parameter(defaultValue = "${project.basedir}/src/main/interp", required = true)
  private File sourceDirectory;

  /** Where the generated sources go. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/interp", required = true)
  private File outputDirectory;

  /** Whether the classes must need nothing but the JDK. */
  @Parameter(property = "interp.standalone", defaultValue = "false")
  private boolean standalone;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  /** Creates the goal, which Maven then configures. */
  public GenerateMojo() {}

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    try {
      for (AnnotatedClasses classes : AnnotatedClasses.of(project)) {
        classes.invalidateStale(getLog());
      }
      generate();
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  private void generate() throws IOException, MojoFailureException {
    // `mvn interp:generate` does the work of the usual execution under another id.
    String id = execution.getExecutionId().replace("default-cli", "default");
    Path status = Path.of(project.getBuild().getDirectory(), "interp-status");
    Generation generation =
        new Generation(
            sourceDirectory.toPath(),
            outputDirectory.toPath(),
            Path.of(project.getBuild().getOutputDirectory()),
            status.resolve(id.replaceAll("[^\\w.-]", "_") + ".lst"));
    Diagnostics diagnostics = new Diagnostics();
    List<String> classes = generation.run(new Compilation.Options(standalone), diagnostics);
    diagnostics.list().stream()
        .filter(Diagnostic::isWarning)
        .forEach(warning -> getLog().warn(warning.render()));
    if (diagnostics.hasErrors()) {
      throw new MojoFailureException(
          diagnostics.list().stream()
              .filter(diagnostic -> !diagnostic.isWarning())
              .map(Diagnostic::render)
              .collect(Collectors.joining("\n", "Interp wrote no classes:\n", "\n")));
    }
    if (!classes.isEmpty()) {
      project.addCompileSourceRoot(outputDirectory.getPath());
      getLog().info("Classes in " + outputDirectory + ": " + classes.size());
    }
  }

  private static MojoExecutionException failure(IOException e) {
    String cause = Failures.of(e);
    String detail =
        e.getMessage() == null || cause.contains(e.getMessage()) ? "" : e.getMessage() + ": ";
    return new MojoExecutionException(detail + cause, e);
  }
}
