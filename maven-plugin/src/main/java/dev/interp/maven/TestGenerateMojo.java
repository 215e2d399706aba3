package dev.interp.maven;

import java.io.File;
import java.io.IOException;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.build.BuildContext;

/** Generates a test class for each declaration in {@code src/test/interp}. */
@Mojo(
    name = TestGenerateMojo.GOAL,
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class TestGenerateMojo extends AbstractGenerateMojo {
  static final String GOAL = "test-generate";

  /** The folder of the .interp files. A file's subfolder is its package unless it names one. */
  @Parameter(defaultValue = "${project.basedir}/src/test/interp", required = true)
  private File testSourceDirectory;

  /** Where the generated sources go. */
  @Parameter(
      defaultValue = "${project.build.directory}/generated-test-sources/interp",
      required = true)
  private File testOutputDirectory;

  /** Whether to do nothing, since the tests are not compiled. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  private boolean skip;

  /** Creates the goal, which Maven then configures. */
  @Inject
  public TestGenerateMojo(BuildContext context) {
    super(context);
  }

  @Override
  void run() throws IOException, MojoFailureException {
    if (skip) {
      return;
    }
    follow(false);
    if (generate(testSourceDirectory, testOutputDirectory, false)) {
      project.addTestCompileSourceRoot(testOutputDirectory.getPath());
    }
  }
}
