package dev.interp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Java blocks of the manual as one program. A trailing comment is what a line prints. */
@Tag("long")
class ManualTest {
  @ParameterizedTest
  @ValueSource(strings = {"docs/runtime.md", "docs/erasure-coding.md"})
  void theExamplesPrintWhatTheySay(String page, @TempDir Path folder) throws Exception {
    String manual = Files.readString(Path.of(System.getProperty("interp.root"), page));
    // The first block holds the imports.
    List<String> blocks = find("(?s)```java\\R(.*?)```", manual);
    String body = blocks.stream().skip(1).map(block -> "{" + block + "}").collect(joining());
    Path source = folder.resolve("Manual.java");
    Files.writeString(
        source,
        blocks.get(0) + "class Manual { public static void main(String[] a) {" + body + "}}");

    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Path runtime =
        Path.of(Interpolate.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path errors = folder.resolve("errors.txt");
    Process process =
        new ProcessBuilder(java.toString(), "-cp", runtime.toString(), source.toString())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(printed.lines()).isNotEmpty().isEqualTo(find("println\\(.*; +// (.*)", body));
  }

  private static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
