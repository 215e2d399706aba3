package dev.interp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's console examples that call {@code interp} or {@code javac}, a page at a time in
 * a folder that holds the examples' sources. {@code cat FILE} creates a file that is not there yet,
 * and a line of {@code ...} stands for any lines.
 */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private record Step(String command, String shown) {}

  private static final Pattern BLOCK = Pattern.compile("(?ms)^```console\n(.*?)^```");
  private static final Pattern STEP = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*+)");
  private static final Pattern OURS = Pattern.compile("(^|[|;&] )(interp|\\./interp|javac)( |$)");

  @TempDir Path folder;

  static List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && !steps(page).isEmpty()) {
          pages.add(Shell.ROOT.relativize(page).toString());
        }
      }
    }
    assertThat(pages).contains("docs/command.md", "docs/builds.md");
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesPrintWhatIsShown(String page) throws Exception {
    Shell shell = new Shell(folder);
    shell.run("mkdir examples && cp -R '" + Shell.ROOT + "/examples/src' examples").results();
    for (Step step : steps(Shell.ROOT.resolve(page))) {
      String file = step.command().replaceFirst("^cat ", "");
      if (step.command().matches("cat \\S+") && !Files.exists(folder.resolve(file))) {
        shell.write(file, step.shown());
      } else {
        String printed = shell.run("exec 2>&1; " + step.command()).out();
        assertThat(printed).as("%s: %s", page, step.command()).matches(patternOf(step.shown()));
      }
    }
  }

  private static List<Step> steps(Path page) throws IOException {
    List<Step> steps = new ArrayList<>();
    for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
      List<Step> found =
          STEP.matcher(block.group(1))
              .results()
              .map(step -> new Step(step.group(1), step.group(2)))
              .filter(step -> !step.command().matches("(mvn|git|cd) .*"))
              .toList();
      if (found.stream().anyMatch(step -> OURS.matcher(step.command()).find())) {
        steps.addAll(found);
      }
    }
    return steps;
  }

  private static String patternOf(String shown) {
    return shown
        .lines()
        .map(line -> line.strip().equals("...") ? "(?s:.*\n)??" : Pattern.quote(line) + "\n")
        .collect(Collectors.joining());
  }
}
