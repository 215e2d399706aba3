package dev.interp.cli;

import static dev.interp.cli.Outcome.interp;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundleCommandTest {
  private static final String IMPORT = "import dev.interp.Interpolate;\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "GBK"})
  void allElseStaysByteForByte(String encoding) throws IOException {
    String before = "// 拉格朗日 @Interpolate(\"x\")\r\nimport java.util.*; \r\n";
    String after =
        "class Main {\r\n\tString s = \"import dev.interp.Interpolate;\";\r\n"
            + "\tlong six = Zp.multiply(2, 3);\r\n} // 完";
    String text =
        before
            + "import dev.interp.Interpolate;\r\n"
            + "  @Interpolate(\r\n\"field zp mod 7\") @Interpolate(\"field unused mod 5\")\r\n"
            + after;
    Charset charset = Charset.forName(encoding);
    Path main = Files.write(folder.resolve("A.java"), text.getBytes(charset));
    interp("bundle", main, "-o", folder.resolve("out.java")).results();
    assertThat(Files.readString(folder.resolve("out.java"), ISO_8859_1))
        .startsWith(new String((before + after).getBytes(charset), ISO_8859_1) + "\r\n")
        .contains("final class Zp {\r\n", " multiply(", " times(")
        .doesNotContain("Unused", " add(", "/**")
        .doesNotContainPattern("[^\r]\n");
  }

  @Test
  void everyFormOfDeclarationRunsBesideClassesThatHideTheJdks() throws Exception {
    write("points.csv", "x,y\n1,1\n2,4\n3,9\n");
    write("beside.interp", "poly squares mod 2^61 - 1 through \"points.csv\"");
    Path named = write("lib/named.interp", "package far.away\nfield any(p) mod p");
    Path main =
        write(
            "Main.java",
            """
            package solution;

            import static solution.Zp.shift;
            import dev.interp.*;
            import far.away.Any;

            @Interpolate.List({
              @Interpolate("field zp mod " + Main.P),
              @Interpolate(file = "beside.interp", standalone = false)
            })
            public class Main {
              static final int P = 1_000_000_007;

              @dev.interp.Interpolate(modulus = 13, x = {1, 2}, y = {-1, 1})
              @Interpolate(modulus = 13, x = {0, 1, 2}, name = "three_nodes")
              @Interpolate(file = "named.interp")
              @Interpolate(""\"
                  basis bytes over GF(2^8, 0x11D) on 0..1
                  ""\")
              interface Line {}

              public static void main(String[] args) {
                java.util.function.LongUnaryOperator f = Squares::evaluate;
                System.out.println(f.applyAsLong(12) + " " + Zp.powerSum(4, 2));
                System.out.println(LinePoly.evaluate(3) + " " + new Any(5).inverse(2));
                System.out.println(ThreeNodes.interpolate(new long[] {0, 1, 4}, 3));
                System.out.println(Bytes.interpolate(new long[] {0, 2}, 128));
              }
            }

            class Math {}

            class Long {}

            class Arrays {}
            """);
    Path submitted = folder.resolve("submit/Main.java");
    interp("bundle", main, named, folder.resolve("beside.interp"), "-o", submitted).results();
    assertThat(BundleJudge.run(submitted, "solution.Main", "").lines())
        .containsExactly("144 30", "3 3", "9", "29");
  }

  @ParameterizedTest
  @ValueSource(strings = {"field zp mod goldilocks", "field zp(p) mod p"})
  void theLargestMemberAddsSixteenKilobytesAtMost(String declaration) throws IOException {
    Path file = write("zp.interp", declaration);
    String text = "class Main { Object f(Zp zp, long[] a) { return zp.coefficients(a, a); } }\r\n";
    Outcome bundled = interp("bundle", write("Main.java", text), file);
    assertThat(bundled.results()).first().isEqualTo(text.strip());
    assertThat(bundled.out().length() - text.length()).isBetween(4_000, 16_000);
  }

  /** The error points at the mark. A tilde stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          @Interpolate("const a\\t= 1\\n field z mod §8") class A {}        | CompositeModulus | not prime
          @Interpolate("field z" +~ "\\u0020mod §p") class A {}            | UnknownName      | field z(p) mod p
          @Interpolate(""\"~  field z \\~ mod 7~  assert §1 == 2~  ""\") class A {} | AssertionFailed | right side is 2
          @Interpolate("poly f mod 7 through [1 4; §1 9]") class A {}     | DuplicateNode    | line 2
          @Interpolate("field z mod§") class A {}                         | Syntax           | the text ends
          @Interpolate(§A.TEXT) class A { static final String TEXT = "x"; } | Syntax         | a statement
          §@Interpolate(modulus = 7, x = {1, 8}) class A {}               | DuplicateNode    | equal modulo 7
          §@Interpolate(modulus = 7, x = 1, y = {}) class A {}            | BadAnnotation    | differ in length
          §@Interpolate(value = "", name = "b") class A {}                | BadAnnotation    | exactly one of
          §@Interpolate(file = "no.interp") class A {}                    | MissingFile      | on the command line
          @Interpolate(§TEXT) class A {}                                  | BadJava          | cannot find symbol
          class A { int a = §; }                                          | BadJava          | illegal start
          class A { long a = §Zp.add(1, 2); }                             | BadJava          | Zp
          @Interpolate("poly §f over Q = 1") class A {}                   | NotStandalone    | over Q
          import §dev.interp.InconsistentValuesException; class A {}      | NotStandalone    | catch IllegalArgumentException
          @Interpolate("package x.y field z mod 7") class A { long a = x.y§.Z.add(1, 2); } | BadJava | its simple name
          import §dev.interp.field.Fp; class A {}                         | NotStandalone    | declare a field
          class A { Object f = §dev.interp.field.Fp.of(7); }              | NotStandalone    | a judge lacks
          @Interpolate("poly f mod 7 = 1") class A { Object p = F§.polynomial(); } | NotStandalone | it has MODULUS
          @Interpolate("field a mod 7") class §A {}                       | DuplicateClass   | rename one
          import java.util.§List; @Interpolate("field list mod 7") class A {} | DuplicateClass | class of 'list'
          """)
  void anErrorPointsIntoTheFile(String marked, String tag, String part) throws IOException {
    String text = IMPORT + marked.replace('~', '\n');
    String before = text.substring(0, text.indexOf('§'));
    Path main = write("Main.java", text.replace("§", ""));
    String place =
        before.split("\n", -1).length + ":" + (before.length() - before.lastIndexOf('\n'));
    Path out = folder.resolve("out.java");
    assertThat(interp("bundle", main, "-o", out).refusal().lines())
        .hasSize(3)
        .first()
        .asString()
        .startsWith(main + ":" + place + ": error: [" + tag + "] ")
        .contains(part);
    assertThat(out).doesNotExist();
  }

  @Test
  void noInputIsOverwritten() throws IOException {
    Path data = write("f.csv", "1,2\n");
    Path beside = write("f.interp", "poly f mod 7 through \"f.csv\"");
    Path named = write("z.interp", "field z mod 7");
    Path main = write("Main.java", IMPORT + "@Interpolate(file = \"f.interp\") class Main {}");
    Path link = Files.createLink(folder.resolve("Link.java"), main);
    for (Path input : List.of(main, folder.resolve("./Main.java"), link, beside, named, data)) {
      String text = Files.readString(input);
      assertThat(interp("bundle", main, named, "-o", input).refusal()).contains("[ForeignFile]");
      assertThat(input).hasContent(text);
    }
    assertThat(interp("bundle", main, "-o", folder).refusal()).contains("not a regular file");
  }

  @Test
  void refusesWhatIsNoSolution() throws IOException {
    Path main = Files.write(folder.resolve("Main.java"), "class Main {}".getBytes(UTF_16LE));
    assertThat(interp("bundle", main).refusal()).contains("save it as UTF-8");
    assertThat(interp("bundle", folder.resolve("No.java")).refusal()).contains("[MissingFile]");
    assertThat(interp("bundle", folder).refusal()).contains("[UnreadableFile]");
    assertThat(interp("bundle", main, "--release", "7").status()).isEqualTo(2);
    assertThat(interp("bundle", "f.interp").err()).contains("Name the Java file");
  }
}
