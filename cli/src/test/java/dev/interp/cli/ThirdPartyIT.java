package dev.interp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shaded jars hold the texts that the licences of their libraries ask for. */
class ThirdPartyIT {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          processor cli | Apache-2.0-LICENSE | TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION
          processor cli | ANTLR-LICENSE      | The ANTLR Project. All rights reserved
          processor cli | ANTLR-LICENSE      | Redistributions in binary form must reproduce
          processor cli | LICENSE-FastCSV    | Permission is hereby granted
          cli           | EPL-2.0-LICENSE    | Eclipse Public License - v 2.0
          cli           | NOTICE-LSP4J.html  | The Eclipse Foundation makes available
          """)
  void aTextIsThereAndIsListed(String modules, String name, String words) throws IOException {
    for (String module : modules.split(" ", -1)) {
      try (ZipFile jar = new ZipFile(jarOf(module).toFile())) {
        assertThat(text(jar, name)).contains(words);
        assertThat(text(jar, "THIRD-PARTY.txt")).contains("META-INF/" + name);
        // It would pass for the licence of the whole jar.
        assertThat(jar.getEntry("META-INF/LICENSE")).isNull();
      }
    }
  }

  private static Path jarOf(String module) {
    String name =
        module.equals("cli")
            ? "interp"
            : "interp-processor-" + System.getProperty("interp.version");
    return Path.of(System.getProperty("interp.root"), module, "target", name + ".jar");
  }

  private static String text(ZipFile jar, String name) throws IOException {
    assertThat(jar.getEntry("META-INF/" + name)).as("%s in %s", name, jar.getName()).isNotNull();
    return new String(jar.getInputStream(jar.getEntry("META-INF/" + name)).readAllBytes(), UTF_8);
  }
}
