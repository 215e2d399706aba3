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
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;

/** What the goals for the main and the test sources share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractGenerateMojo extends AbstractMojo {
  private static final Pattern AFTER_MAIN_COMPILE =
      Pattern.compile("compile|process-classes|.*test.*|.*package|verify|install|deploy");

  /** Whether the classes must need nothing but the JDK. */
  @Parameter(property = "interp.standalone", defaultValue = "false")
  private boolean standalone;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  private final BuildContext context;

  AbstractGenerateMojo(BuildContext context) {
    this.context = context;
  }

  /** Does the goal's work. */
  abstract void run() throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    try {
      run();
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  /** Has classes compiled again if a file that an annotation reads has changed. */
  final void follow(AnnotatedClasses annotated) throws IOException {
    // Once a build: another plugin may run this phase again after the compiler.
    @SuppressWarnings("unchecked")
    Map<Path, Boolean> followed = getPluginContext();
    if (mayInvalidate(annotated.classes())
        && followed.putIfAbsent(annotated.classes().folder(), true) == null) {
      annotated.invalidateStale(getLog());
    }
  }

  /** Returns whether the compiler plugin is still to come, and will replace deleted classes. */
  private boolean mayInvalidate(CompiledClasses classes) {
    String phase = Objects.requireNonNullElse(execution.getLifecyclePhase(), "");
    boolean tooLate = classes.isMain() && AFTER_MAIN_COMPILE.matcher(phase).matches();
    // Only an IDE builds incrementally, and its class files are its own.
    return !tooLate && !context.isIncremental();
  }

  /**
   * Brings {@code output} in line with {@code sources}, and returns whether it has classes.
   *
   * @param mainClasses for test sources, the classes that they are compiled against
   */
  final boolean generate(
      File sources, File output, CompiledClasses compiled, Optional<CompiledClasses> mainClasses)
      throws IOException, MojoFailureException {
    if (context.isIncremental() && output.isDirectory() && !context.hasDelta(sources)) {
      return true;
    }
    Generation generation =
        new Generation(
            sources.toPath(),
            output.toPath(),
            mayInvalidate(compiled) ? compiled : compiled.withoutSources(),
            mainClasses,
            manifest(compiled.isMain() ? "interp-status" : "interp-status/test"));
    Diagnostics diagnostics = new Diagnostics();
    Generation.Result result = generation.run(new Compilation.Options(standalone), diagnostics);
    report(diagnostics.list());
    result.changed().forEach(path -> context.refresh(new File(output, path)));
    if (!result.current().isEmpty()) {
      getLog().info("Classes in " + output + ": " + result.current().size());
    }
    return !result.current().isEmpty();
  }

  private Path manifest(String folder) {
    // `mvn interp:generate` does the work of the usual execution under another id.
    String id = execution.getExecutionId().replace("default-cli", "default");
    return Path.of(
        project.getBuild().getDirectory(), folder, id.replaceAll("[^\\w.-]", "_") + ".lst");
  }

  private void report(List<Diagnostic> diagnostics) throws MojoFailureException {
    diagnostics.stream().filter(Diagnostic::isWarning).forEach(d -> getLog().warn(d.render()));
    List<Diagnostic> errors = diagnostics.stream().filter(d -> !d.isWarning()).toList();
    if (!errors.isEmpty()) {
      throw new MojoFailureException(
          errors.stream()
              .map(Diagnostic::render)
              .collect(Collectors.joining("\n", "Interp wrote no classes:\n", "\n")));
    }
  }

  private static MojoExecutionException failure(IOException e) {
    String cause = Failures.of(e);
    String detail =
        e.getMessage() == null || cause.contains(e.getMessage()) ? "" : e.getMessage() + ": ";
    return new MojoExecutionException(detail + cause, e);
  }
}
