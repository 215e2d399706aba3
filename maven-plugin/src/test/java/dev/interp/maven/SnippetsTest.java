package dev.interp.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the manual's set-up to the projects that the integration tests build. */
class SnippetsTest {
  private static final Path ROOT = Path.of(System.getProperty("interp.root"));
  private static final Path PROJECTS = ROOT.resolve("maven-plugin/src/it");
  private static final Pattern SNIPPET =
      Pattern.compile("(?ms)^```(?:xml|java|interp|groovy|kotlin)\n(.*?)^```");

  @Test
  void theReadmeShowsTheQuickstartProject() throws IOException {
    String section =
        Files.readString(ROOT.resolve("README.md"))
            .split("(?m)^## Use it in your project$", -1)[1]
            .split("(?m)^## ", -1)[0];

    assertAllAreBuilt(section, PROJECTS.resolve("quickstart"));
  }

  @Test
  void thePageOnBuildsShowsTheOthers() throws IOException {
    assertAllAreBuilt(Files.readString(ROOT.resolve("docs/builds.md")), PROJECTS);
  }

  private static void assertAllAreBuilt(String markdown, Path projects) throws IOException {
    List<String> files = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(projects)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        files.add(
            unindented(
                Files.readString(file)
                    .replace("@project.version@", System.getProperty("interp.version"))));
      }
    }
    assertThat(SNIPPET.matcher(markdown).results().map(snippet -> unindented(snippet.group(1))))
        .hasSizeGreaterThanOrEqualTo(3)
        .allMatch(snippet -> files.stream().anyMatch(file -> file.contains(snippet)));
  }

  private static String unindented(String text) {
    return text.replaceAll("(?m)^ +", "");
  }
}
