package dev.interp.processor.emit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a generated class loads and builds when a new JVM first calls it. */
class FirstUseTest {
  @TempDir Path folder;

  /** Compiles the declarations with a program, runs that, and returns what it printed. */
  private String run(String declarations, String statements, String flag)
      throws IOException, InterruptedException {
    String classPath = folder + java.io.File.pathSeparator + System.getProperty("java.class.path");
    List<String> javac =
        new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", "" + folder));
    String main =
        "package p; class Main { public static void main(String[] a) {" + statements + "}}";
    List<GeneratedClass> classes = new ArrayList<>(Generated.write(declarations));
    classes.add(new GeneratedClass("p", "Main", main));
    for (GeneratedClass c : classes) {
      javac.add(Files.writeString(folder.resolve(c.className() + ".java"), c.source()).toString());
    }
    ToolProvider compiler = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(compiler.run(System.out, System.err, javac.toArray(String[]::new))).isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, flag, "-XX:+UseSerialGC", "-cp", classPath, "p.Main")
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  @Test
  void aSmallBasisLoadsNoClassOfTheRuntime() throws IOException, InterruptedException {
    StringBuilder declarations = new StringBuilder();
    StringBuilder statements = new StringBuilder();
    String calls =
        """
        { long[] all = B.nodes(), ones = new long[B.SIZE], out = new long[B.TARGET_COUNT];
          java.util.Arrays.fill(ones, 1);
          long[] few = java.util.Arrays.copyOf(all, 3), three = {1, 1, 1};
          B.lagrange(9); B.lagrange(few, 9); B.lagrange(all, 9);
          B.extend(ones, out); B.recoverAll(all, ones, B.targets(), out);
          System.out.println("sum " + (B.interpolate(ones, 9) + out[0]
              + B.recover(few, three, 0) + B.recover(all, ones, 0) + F.evaluate(0))); }
        """;
    List<String> shapes =
        List.of(
            "mod 998244353 on 1..7 at 8..9",
            "mod 998244353 on roots(32, 3) at 3 * roots(256, 3)",
            "mod 2^61 - 1 on <5, 1, 90, 7> at 100..2400",
            "mod goldilocks on 1..32 at 33..64",
            "over GF(2^8, 0x11D) on 1..10 at 11..14",
            "over GF(2^40, 2^40 + 0x39) on 1..32 at <40>");
    for (int i = 0; i < shapes.size(); i++) {
      declarations.append("basis b" + i + " " + shapes.get(i) + " degree 2\n");
      statements.append(calls.replace("B.", "B" + i + "."));
    }
    declarations.append("poly f over GF(2^8, 0x11D) through <(0, 1), (1, 5)>");
    String log = run(declarations.toString(), statements.toString(), "-Xlog:class+load");
    assertThat(log.lines().filter(line -> line.equals("sum 5"))).hasSameSizeAs(shapes);
    assertThat(log.lines()).anyMatch(line -> line.contains(" p.B0 "));
    assertThat(log.lines().filter(line -> line.contains(" dev.interp."))).isEmpty();
  }

  @Test
  void aTableThatFoundNoRoomIsBuiltByALaterCall() throws IOException, InterruptedException {
    String statements =
        """
        long[] ones = new long[Longer.SIZE];
        java.util.Arrays.fill(ones, 1);
        java.util.List<long[]> ballast = new java.util.ArrayList<>(10_000);
        try { while (true) { ballast.add(new long[10_000]); } } catch (OutOfMemoryError full) {
          ballast.subList(0, 2).clear();
        }
        try { Longer.interpolate(ones, -5); } catch (OutOfMemoryError e) {
          ballast.clear();
          System.out.println("retried " + Longer.interpolate(ones, -5));
        }
        """;
    assertThat(run("basis longer mod 998244353 on 0..99999", statements, "-Xmx16m"))
        .contains("retried 1");
  }

  @Test
  void aLargePrimeIsNotTestedAgain() {
    String source = Generated.write("basis b mod 2^3217 - 1 on 1..5 degree 2").get(0).source();
    assertThat(source).contains("Fields.prime(MODULUS)").doesNotContain("BigFp.of");
  }
}
