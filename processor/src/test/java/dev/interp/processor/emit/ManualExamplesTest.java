package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a page's Java on the classes of its declarations. A comment is what its line prints. */
class ManualExamplesTest {
  private static List<String> groups(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(found -> found.group(1)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/generated-classes.md"})
  void theExamplesPrintWhatTheySay(String name) throws IOException {
    // The consumer builds run the README's set-up.
    String page =
        Files.readString(Path.of(System.getProperty("interp.root"), name))
            .split("## Use it in your project", 2)[0];
    String statements = String.join("", groups("(?s)```java\\R(.*?)```", page));
    String source =
        """
        package p;

        import java.math.BigInteger;
        import java.util.ArrayList;
        import java.util.Arrays;
        import java.util.List;

        final class Page {
          static List<Object> run() {
            List<Object> printed = new ArrayList<>();
            %s
            return printed;
          }
        }
        """
            .formatted(statements.replace("System.out.println", "printed.add"));
    List<GeneratedClass> classes =
        new ArrayList<>(List.of(new GeneratedClass("p", "Page", source)));
    classes.addAll(Generated.write(String.join("", groups("(?s)```interp\\R(.*?)```", page))));
    List<?> printed = (List<?>) Generated.load(classes).get(0).call("run");
    assertThat(printed.stream().map(String::valueOf))
        .isNotEmpty()
        .isEqualTo(groups("println\\(.*; +// (.*)", statements));
  }
}
