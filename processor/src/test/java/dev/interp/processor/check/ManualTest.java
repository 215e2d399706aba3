package dev.interp.processor.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the manual to the checker. An interp block must be sound, unless the next block shows its
 * errors. The data file that it names is the last csv block above it.
 */
@org.junit.jupiter.api.Tag("manual")
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```$");
  private static final Pattern ERRORS = Pattern.compile("(?s)(\\S+):\\d+:\\d+: error: \\[.*");
  private static final Pattern TAG_ROW =
      Pattern.compile("(?m)^\\| `(\\w+)` \\| (.+) \\| (.+) \\|$");

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void example(String place, String text, String data, String next) {
    String expected = ERRORS.matcher(next).matches() ? next : "";
    Source source = Source.of(expected.isEmpty() ? place : expected.split(":", 2)[0], text);
    List<Diagnostic> errors = Outcome.of(source, name -> Source.of(name, data)).errors();
    assertThat(errors.stream().map(error -> error.render() + "\n").collect(joining()))
        .isEqualTo(expected);
  }

  static List<Arguments> example() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (Path page : pages()) {
      List<MatchResult> blocks = BLOCK.matcher(read(page)).results().toList();
      String data = "";
      for (int i = 0; i < blocks.size(); i++) {
        MatchResult block = blocks.get(i);
        String next = i + 1 < blocks.size() ? blocks.get(i + 1).group(2) : "";
        if (block.group(1).equals("csv")) {
          data = block.group(2);
        } else if (block.group(1).equals("interp")) {
          String place = page.getFileName() + ", block " + (i + 1);
          examples.add(Arguments.of(place, block.group(2), data, next));
        }
      }
    }
    return examples;
  }

  @Test
  void everyTagIsListedOnceAndItsExampleGivesIt() throws IOException {
    List<MatchResult> rows = TAG_ROW.matcher(page("diagnostics.md")).results().toList();
    assertThat(rows.stream().map(row -> row.group(1)))
        .containsExactlyElementsOf(Arrays.stream(Tag.values()).map(Tag::toString).toList());
    assertThat(rows)
        .filteredOn(row -> row.group(2).matches("`[^`]+`"))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(Outcome.of(row.group(2).replace("`", "")).linesAndTags())
                    .containsExactly("1 " + row.group(1)));
  }

  @Test
  void everyLimitIsStated() throws IOException, IllegalAccessException {
    String page = page("limits.md").replace("64 MiB", "67,108,864").replace("three", "3");
    for (Field limit : Limits.class.getFields()) {
      String figure = String.format(Locale.ROOT, "%,d", limit.getLong(null));
      assertThat(page).as(limit.getName()).containsPattern(" " + figure + "[ \n]");
    }
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(root().resolve("docs"))) {
      return Stream.concat(Stream.of(root().resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }

  private static String page(String name) throws IOException {
    return read(root().resolve("docs").resolve(name));
  }

  private static String read(Path page) throws IOException {
    return Files.readString(page).replace("\r\n", "\n");
  }

  private static Path root() {
    return Path.of(System.getProperty("interp.root"));
  }
}
