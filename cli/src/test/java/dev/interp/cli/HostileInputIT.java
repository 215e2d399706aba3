package dev.interp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Input past every limit gets a placed diagnostic from both doors, in a small heap. */
@DisabledOnOs(OS.WINDOWS)
class HostileInputIT {
  private record Case(String name, String tag, String text) {}

  private static final String LIMIT = "LimitExceeded";
  private static final int DEEP = 200_000;
  private static final List<Case> CASES =
      List.of(
          new Case("tower", LIMIT, "const a = 9^9^9^9"),
          new Case("exponent", LIMIT, "const a = 1e999999999999"),
          new Case("literal", LIMIT, "const a = " + "9".repeat(5_000_000)),
          new Case("modulus", LIMIT, "poly f mod 2^44497 - 1 through <(1,1)>"),
          new Case("range", LIMIT, "basis b mod goldilocks on 0..10^18"),
          new Case("roots", LIMIT, "basis b mod goldilocks on roots(2^32, 7)"),
          new Case("degree", LIMIT, "poly f(n) mod goldilocks = sum(i in 1..n, i^(10^12))"),
          new Case("brackets", LIMIT, "const a = " + "(".repeat(DEEP) + "1" + ")".repeat(DEEP)),
          new Case("signs", LIMIT, "const a = " + "-".repeat(DEEP) + "1"),
          new Case("powers", LIMIT, "const a = " + "1^".repeat(DEEP) + "1"),
          new Case("sums", LIMIT, "poly f(n) over Q = " + "sum(i in 1..n, ".repeat(DEEP) + "1"),
          new Case("binomials", LIMIT, "poly f(n) over Q = " + "binomial(".repeat(DEEP) + "n"),
          new Case("cycle", "CyclicConstant", "const a = b\nconst b = a"),
          new Case("binary", "BinaryFile", "\177ELF\2\1\1\0\0\0\0\0\0\0\0\0\3"),
          new Case("antlr", "AntlrFile", "token literal names:\nnull\n'poly'\n"));

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeCases() throws IOException {
    shell = new Shell(folder);
    for (Case input : CASES) {
      shell.write(input.name() + ".interp", input.text());
    }
  }

  @Test
  void fromTheCommand() throws Exception {
    assertEachIsPlaced(shell.run("JVM=-Xmx512m interp compile *.interp -d out").refusal());
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void fromJavac() throws Exception {
    shell.write(
        "A.java",
        CASES.stream()
            .map(input -> "@dev.interp.Interpolate(file = \"" + input.name() + ".interp\")\n")
            .collect(Collectors.joining("", "", "class A {}")));

    assertEachIsPlaced(
        shell.run("javac -J-Xmx512m -cp interp.jar -processorpath interp.jar A.java").refusal());
  }

  @Test
  void theErrorsShownAreCapped() throws Exception {
    shell.write("many.interp", "poly f mod 998244353 through <" + "(1,1),".repeat(100_000) + ">");

    assertThat(shell.run("JVM=-Xmx512m interp check many.interp").refusal())
        .contains("[TooManyErrors]")
        .hasLineCount(3 * 50 + 1);
  }

  private static void assertEachIsPlaced(String messages) {
    assertThat(messages)
        .doesNotContain("Exception", "StackOverflow", "OutOfMemory", "\tat ")
        .hasSizeLessThan(20_000);
    for (Case input : CASES) {
      assertThat(messages)
          .containsPattern(input.name() + "\\.interp:\\d+:\\d+: error: \\[" + input.tag());
    }
  }
}
