package dev.interp.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Properties;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.Test;

class CompilerSettingsTest {
  private final MavenProject project = new MavenProject();
  private final Properties commandLine = new Properties();

  /** Gives the compiler plugin an execution of {@code goal} with one setting. */
  static void configure(MavenProject project, String goal, String setting, String value) {
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(new Xpp3Dom(setting));
    configuration.getChild(0).setValue(value);
    PluginExecution execution = new PluginExecution();
    execution.addGoal(goal);
    execution.setConfiguration(configuration);
    Plugin compiler = new Plugin();
    compiler.setArtifactId(CompilerSettings.PLUGIN);
    compiler.addExecution(execution);
    project.getBuild().addPlugin(compiler);
    project.getBuild().flushPluginMap();
  }

  @Test
  void eachWayToSetTheLevelOutranksThoseBeforeIt() {
    assertThat(level(true)).isEmpty();
    project.getProperties().setProperty("maven.compiler.source", "1.8");
    assertThat(level(true)).isEqualTo("1.8");
    project.getProperties().setProperty("maven.compiler.release", "9");
    assertThat(level(true)).isEqualTo("9");
    commandLine.setProperty("maven.compiler.release", "10");
    assertThat(level(true)).isEqualTo("10");
    configure(project, "compile", "release", "11");
    assertThat(level(true)).isEqualTo("11");

    assertThat(level(false)).isEqualTo("10");
    project.getProperties().setProperty("maven.compiler.testRelease", "17");
    assertThat(level(false)).isEqualTo("17");
    assertThat(level(true)).isEqualTo("11");
  }

  private String level(boolean main) {
    return new CompilerSettings(project, main).level(commandLine);
  }
}
