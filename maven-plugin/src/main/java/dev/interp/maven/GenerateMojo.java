package dev.interp.maven;

import dev.interp.processor.input.SourceTree;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/**
 * Generates a class for each declaration in {@code src/main/interp}, and has classes compiled again
 * when a file that an {@code @Interpolate} annotation reads has changed.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractGenerateMojo {
  /** The folder of the .interp files. A file's subfolder is its package unless it names one. */
  @Parameter(defaultValue = "${project.basedir}/src/main/interp", required = true)
  private File sourceDirectory;

  /** Where the generated sources go. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/interp", required = true)
  private File outputDirectory;

  /** Creates the goal, which Maven then configures. */
  @Inject
  public GenerateMojo(BuildContext context) {
    super(context);
  }

  @Override
  void run() throws IOException, MojoFailureException {
    follow(true);
    follow(false);
    if (generate(sourceDirectory, outputDirectory, true)) {
      project.addCompileSourceRoot(outputDirectory.getPath());
    }
    Path tests = project.getBasedir().toPath().resolve("src/test/interp");
    if (!generatesTests() && !SourceTree.files(tests).isEmpty()) {
      getLog().warn("To compile " + tests + " for the tests alone, add the goal test-generate");
    }
  }

  private boolean generatesTests() {
    Plugin plugin = project.getPlugin("dev.interp:interp-maven-plugin");
    return plugin != null
        && plugin.getExecutions().stream()
            .anyMatch(execution -> execution.getGoals().contains(TestGenerateMojo.GOAL));
  }
}
