package dev.interp.maven;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What a project tells the compiler plugin about its main or its test sources. */
record CompilerSettings(MavenProject project, boolean main) {
  static final String PLUGIN = "maven-compiler-plugin";

  /** Returns the value of {@code setting} in each execution that compiles these sources. */
  List<String> values(String setting) {
    Plugin compiler = project.getPlugin("org.apache.maven.plugins:" + PLUGIN);
    if (compiler == null) {
      return List.of();
    }
    // Maven has merged the plugin's configuration into each of its executions.
    return compiler.getExecutions().stream()
        .filter(execution -> execution.getGoals().contains(main ? "compile" : "testCompile"))
        .map(PluginExecution::getConfiguration)
        .filter(Xpp3Dom.class::isInstance)
        .flatMap(configuration -> Stream.of(((Xpp3Dom) configuration).getChildren(setting)))
        .map(Xpp3Dom::getValue)
        .filter(value -> value != null && !value.isBlank())
        .toList();
  }

  /**
   * Returns the Java level as it is written, or "" where the compiler plugin's default holds.
   *
   * @param given the properties of the command line, which outrank the project's
   */
  String level(Properties given) {
    Stream<String> settings =
        main
            ? Stream.of("release", "source")
            : Stream.of("testRelease", "release", "testSource", "source");
    return settings.flatMap(setting -> value(setting, given).stream()).findFirst().orElse("");
  }

  private Optional<String> value(String setting, Properties given) {
    Stream<String> properties =
        Stream.of(given, project.getProperties())
            .map(each -> each.getProperty("maven.compiler." + setting))
            .filter(Objects::nonNull);
    return Stream.concat(values(setting).stream(), properties)
        .filter(value -> !value.isBlank())
        .findFirst();
  }
}
