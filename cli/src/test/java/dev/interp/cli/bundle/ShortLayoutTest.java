package dev.interp.cli.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShortLayoutTest {
  @Test
  void keepsEveryTokenAndLiteral() {
    String member =
        """
        static long f(long a, long \\u03b2) {
            // A comment.
            g("a \\" , b", ' ', '"', "$1 \\\\", a - -a, a + ++a, a / /* x */ 2);

            return a;
          }\
        """;
    assertThat(ShortLayout.of(member).lines())
        .containsExactly(
            "\tstatic long f(long a,long \\u03b2){",
            "\t\tg(\"a \\\" , b\",' ','\"',\"$1 \\\\\",a- -a,a+ ++a,a/ /*x*/2);",
            "\t\treturn a;",
            "\t}");
  }

  @Test
  void takesATableOfTheLongestLiteral() {
    String literal = "\"" + "\\1 ".repeat(30_000) + "\"";
    assertThat(ShortLayout.of("String s = " + literal + ";"))
        .isEqualTo("\tString s=" + literal + ";");
  }
}
