package dev.interp.maven;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.processor.Compilation;
import dev.interp.processor.input.Failures;
import dev.interp.processor.output.BuildStep;
import dev.interp.processor.output.InputRecord;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.maven.execution.MavenSession;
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

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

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

  /** Has the main or the test classes compiled again if a file that one reads has changed. */
  final void follow(boolean main) throws IOException, MojoFailureException {
    AnnotatedClasses annotated = new AnnotatedClasses(project, main);
    // Once a build: another plugin may run this phase again after the compiler.
    @SuppressWarnings("unchecked")
    Map<Boolean, Boolean> followed = getPluginContext();
    if (isInIde()) {
      EclipseWorkspace.compile(annotated.takeStaleSources(), context, getLog());
    } else if (isBeforeCompiler(main) && followed.putIfAbsent(main, true) == null) {
      annotated.follow(session, getLog());
    }
  }

  /**
   * Brings {@code output} in line with the main or the test {@code sources}, and returns whether
   * the compiler should look there.
   */
  final boolean generate(File sources, File output, boolean main)
      throws IOException, MojoFailureException {
    BuildStep step = new BuildStep(sources.toPath());
    Compilation.Options options =
        BuildStep.options(
            standalone, new CompilerSettings(project, main).level(session.getUserProperties()));
    if (!isInIde()) {
      return generate(step, options, output, main);
    }
    // An IDE runs the goal after any edit, and learns of source folders only on import.
    Map<Path, String> inputs = new HashMap<>();
    for (Path file : step.inputs()) {
      inputs.put(file, InputRecord.fingerprint(file));
    }
    String key = "interp:" + sources + ":" + output;
    List<Object> state = List.of(inputs, options.toString());
    if (!output.isDirectory() || !state.equals(context.getValue(key))) {
      context.setValue(key, List.of());
      generate(step, options, output, main);
      context.setValue(key, state);
    }
    return true;
  }

  private boolean generate(BuildStep step, Compilation.Options options, File output, boolean main)
      throws IOException, MojoFailureException {
    CompiledClasses compiled = CompiledClasses.of(project, main);
    Generation generation =
        new Generation(
            step,
            output.toPath(),
            !isInIde() && isBeforeCompiler(main) ? compiled : compiled.withoutSources(),
            main ? Optional.empty() : Optional.of(CompiledClasses.of(project, true)),
            manifest(main ? "interp-status" : "interp-status/test"));
    Diagnostics diagnostics = new Diagnostics();
    Generation.Result result = generation.run(options, diagnostics);
    Optional<String> failure = BuildStep.report(diagnostics, getLog()::warn);
    if (failure.isPresent()) {
      throw new MojoFailureException(failure.get());
    }
    List<File> changed = result.changed().stream().map(path -> new File(output, path)).toList();
    EclipseWorkspace.compile(changed, context, getLog());
    if (!result.current().isEmpty()) {
      getLog().info("Classes in " + output + ": " + result.current().size());
    }
    return !result.current().isEmpty();
  }

  /** m2e runs the goal after the compiler, also in a full build, which is not incremental. */
  private boolean isInIde() {
    return context.isIncremental() || session.getUserProperties().containsKey("m2e.version");
  }

  /** Returns whether the compiler plugin is still to come, and will replace deleted classes. */
  private boolean isBeforeCompiler(boolean main) {
    String phase = Objects.requireNonNullElse(execution.getLifecyclePhase(), "");
    return !main || !AFTER_MAIN_COMPILE.matcher(phase).matches();
  }

  private Path manifest(String folder) {
    // `mvn interp:generate` does the work of the usual execution under another id.
    String id = execution.getExecutionId().replace("default-cli", "default");
    return Path.of(
        project.getBuild().getDirectory(), folder, id.replaceAll("[^\\w.-]", "_") + ".lst");
  }

  private static MojoExecutionException failure(IOException e) {
    String cause = Failures.of(e);
    String detail =
        e.getMessage() == null || cause.contains(e.getMessage()) ? "" : e.getMessage() + ": ";
    return new MojoExecutionException(detail + cause, e);
  }
}
