package dev.interp.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goal as an IDE runs it, and in other places than its usual phase. */
class GenerateMojoTest {
  @TempDir Path root;
  private final List<Object> refreshed = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private boolean incremental;
  private final Map<Object, Object> remembered = new HashMap<>();
  private final MavenExecutionRequest request = new DefaultMavenExecutionRequest();
  private Path user;

  @BeforeEach
  void layOut() throws IOException {
    write("in/a.interp", "poly f mod 7 through <(1,1)>; poly g mod 7 through <(1,1)>");
    write("java/User.java", "");
    user = write("target/classes/User.class", "");
  }

  @Test
  void anIdeLearnsOfJustTheSourcesThatChangedAndKeepsItsClasses() throws Exception {
    incremental = true;
    execute("generate-sources");
    assertThat(refreshed).containsExactly(source("F"), source("G"));

    refreshed.clear();
    write("in/a.interp", "poly f mod 7 through <(1,1)>");
    execute("generate-sources");
    assertThat(refreshed).containsExactly(source("G"));
    assertThat(user).exists();
  }

  @Test
  void anIdeChecksAgainOnlyWhenAFileThatIsReadHasChanged() throws Exception {
    incremental = true;
    write("in/a.interp", "poly aux mod 7 through \"../points.csv\"");
    write("points.csv", "0,1");
    execute("generate-sources");
    assertThat(warnings).singleElement().asString().contains("[WindowsName]");

    assertThat(execute("generate-sources").getCompileSourceRoots())
        .contains(root.resolve("out").toString());
    assertThat(warnings).hasSize(1);

    write("points.csv", "0,2");
    execute("generate-sources");
    assertThat(refreshed).containsExactly(source("Aux"), source("Aux"));
  }

  @Test
  void theFullBuildOfAnIdeKeepsItsClasses() throws Exception {
    request.getUserProperties().setProperty("m2e.version", "2");
    execute("generate-sources");

    assertThat(source("F")).exists();
    assertThat(user).exists();
  }

  @Test
  void classesAreDeletedOnlyBeforeTheCompilerRuns() throws Exception {
    execute("generate-test-sources");
    assertThat(user).exists();

    write("in/a.interp", "poly f mod 11 through <(1,1)>");
    execute("generate-sources");
    assertThat(user).doesNotExist();
  }

  @Test
  void testFilesThatNoGoalCompilesAreWarnedOf() throws Exception {
    execute("generate-sources");
    assertThat(warnings).isEmpty();

    write("src/test/interp/a.interp", "");
    execute("generate-sources");
    assertThat(warnings).singleElement().asString().contains("add the goal test-generate");
  }

  private MavenProject execute(String phase) throws Exception {
    MavenProject project = new MavenProject();
    project.setFile(root.resolve("pom.xml").toFile());
    project.getBuild().setDirectory(root.resolve("target").toString());
    project.getBuild().setOutputDirectory(root.resolve("target/classes").toString());
    project.getBuild().setTestOutputDirectory(root.resolve("target/test-classes").toString());
    project.addCompileSourceRoot(root.resolve("java").toString());
    MojoExecution execution = new MojoExecution(new MojoDescriptor(), "default");
    execution.setLifecyclePhase(phase);
    GenerateMojo mojo = new GenerateMojo(context());
    mojo.project = project;
    mojo.setPluginContext(new HashMap<>());
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence message) {}

          @Override
          public void warn(CharSequence message) {
            warnings.add(message.toString());
          }
        });
    set(mojo, AbstractGenerateMojo.class.getDeclaredField("execution"), execution);
    set(mojo, AbstractGenerateMojo.class.getDeclaredField("session"), session());
    set(mojo, GenerateMojo.class.getDeclaredField("sourceDirectory"), root.resolve("in").toFile());
    set(mojo, GenerateMojo.class.getDeclaredField("outputDirectory"), root.resolve("out").toFile());
    mojo.execute();
    return project;
  }

  @SuppressWarnings("deprecation") // Maven's API has no other way to make one.
  private MavenSession session() {
    return new MavenSession(null, null, request, null);
  }

  private BuildContext context() {
    return (BuildContext)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {BuildContext.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "isIncremental" -> incremental;
                  case "getValue" -> remembered.get(arguments[0]);
                  case "setValue" -> remembered.put(arguments[0], arguments[1]);
                  case "refresh" -> refreshed.add(arguments[0]);
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }

  private static void set(Object mojo, Field field, Object value) throws IllegalAccessException {
    field.setAccessible(true);
    field.set(mojo, value);
  }

  private File source(String name) {
    return root.resolve("out/" + name + ".java").toFile();
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), content);
  }
}
