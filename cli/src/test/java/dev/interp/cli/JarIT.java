package dev.interp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar, copied away from the build and run in a JVM of its own. */
@DisabledOnOs(OS.WINDOWS)
class JarIT {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void declare() throws IOException {
    shell = new Shell(folder);
    shell.write(
        "a.interp",
        """
        // Größe
        poly index mod 998244353 from 1 values <1, 5, 14, 30>
        POLY h OVER Q THROUGH <(1,3), (2,5.5), (4,8), (5,4)>
        BASIS limit MOD bn254_fr ON 0..3 AT 4..7
        basis iris over GF(2^8, 0x11D) on 0..9 at 10..13
        """);
  }

  @Test
  void theProcessorsLibrariesAreRelocated() throws IOException {
    try (ZipFile jar = new ZipFile(Shell.JAR.toFile())) {
      List<String> classes =
          jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".class")).toList();

      assertThat(classes)
          .filteredOn(name -> !name.startsWith("dev/interp/") && !name.startsWith("picocli/"))
          .isEmpty();
    }
  }

  @Test
  void theNoticeNamesEveryBundledLibrary() throws IOException {
    try (ZipFile jar = new ZipFile(Shell.JAR.toFile())) {
      List<String> libraries =
          jar.stream()
              .map(entry -> entry.getName().replace("dev/interp/shaded/", ""))
              .filter(name -> name.endsWith(".class") && !name.startsWith("dev/interp/"))
              .map(name -> name.substring(0, name.indexOf('/')))
              .distinct()
              .toList();
      byte[] notice = jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY.txt")).readAllBytes();

      assertThat(libraries).contains("antlr", "picocli");
      assertThat(new String(notice, UTF_8)).contains(libraries);
    }
  }

  @Test
  void evalStreamsAMillionArgumentsIn128Megabytes() throws Exception {
    Iterator<String> values =
        shell.run("seq 1000000 | JVM=-Xmx128m interp eval a.interp index").results().iterator();

    long sum = 0;
    for (long x = 1; x <= 1_000_000; x++) {
      sum = (sum + x * x) % 998244353;
      assertThat(Long.parseLong(values.next())).isEqualTo(sum);
    }
    assertThat(values).isExhausted();
  }

  @Test
  void evalAnswersEachLineBeforeTheNextArrives() throws Exception {
    String dialogue =
        "mkfifo answers; { echo 2; read y; echo $y; read y; echo $y >last; } <answers";

    assertThat(shell.run(dialogue + " | interp eval a.interp index >answers; cat last").results())
        .containsExactly("55");
  }

  @Test
  void aClosedPipeEndsEvalQuietly() throws Exception {
    assertThat(shell.run("yes 2 2>/dev/null | interp eval a.interp index | head -1").results())
        .containsExactly("5");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aClosedPipeIsQuietWhereTheSystemSpeaksGerman() throws Exception {
    String german = "export LC_ALL=C.UTF-8 LANGUAGE=de; ";
    String full = shell.run(german + "interp --version >/dev/full").refusal();
    assumeFalse(full.contains("No space"), "needs the C library's translations");

    assertThat(
            shell
                .run(german + "yes 2 2>/dev/null | interp eval a.interp index | head -1")
                .results())
        .containsExactly("5");
  }

  @Test
  void outputIsTheSameInAnyLocaleAndCharset() throws Exception {
    shell.write("bad.interp", "poly f mod 7 through <(1,1), (8,2)> // Größe");
    shell.write("A.java", "@dev.interp.Interpolate(file = \"a.interp\") class A {}");
    String script =
        """
        rm -rf out; interp compile a.interp -d out; interp explain a.interp
        interp plot a.interp h -o -; interp check bad.interp 2>&1
        javac $(printf -- '-J%s ' $JVM) -proc:only -cp interp.jar -processorpath interp.jar -d out/javac A.java
        cat out/*.java out/javac/*.java
        """;
    List<String> usual = shell.run("export JVM=-Duser.language=en; " + script).results();

    assertThat(usual).anyMatch(line -> line.endsWith("// Größe"));
    for (String options :
        List.of(
            "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9",
            "-Duser.language=ar -Duser.country=EG -Dfile.encoding=windows-1256 -Dline.separator=X")) {
      assertThat(shell.run("export LC_ALL=C JVM='" + options + "'; " + script).results())
          .isEqualTo(usual);
    }
  }

  @Test
  void aFilesNameStaysTextInItsClass() throws Exception {
    Files.createDirectories(folder.resolve("odd*"));
    shell.write("odd*/\\u000a $L <b> & \n.interp", "poly f mod 7 through <(1,1)>");

    String compile = "interp compile odd*/*.interp -d out && javac -cp interp.jar -proc:none";
    assertThat(shell.run(compile + " -Xdoclint:syntax,html -Werror out/F.java").results())
        .isEmpty();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void colourIsForATerminalThatWantsIt() throws Exception {
    assumeTrue(shell.run("script -qec true /dev/null").status() == 0, "needs script(1)");
    String terminal = "TERM=xterm script -qec '%s' /dev/null";

    assertThat(shell.run(terminal.formatted("interp fit --mod 8")).out()).contains("\033[");
    assertThat(
            shell
                .run(
                    terminal.formatted(
                        "NO_COLOR=1 interp fit --mod 8; interp fit --mod 8 2>&1 | cat"))
                .out())
        .contains("CompositeModulus")
        .doesNotContain("\033[");
  }

  @Test
  void theCompletionScriptCompletes() throws Exception {
    String tab =
        "COMP_WORDS=(interp fit --method ne); COMP_CWORD=3; COMP_LINE='interp fit --method ne'";

    assertThat(
            shell
                .run(
                    "source <(interp completion); "
                        + tab
                        + "; _complete_interp 2>/dev/null; echo $COMPREPLY")
                .results())
        .containsExactly("newton");
  }

  @Test
  void theScriptBuildsTheJarOnlyWhenItIsMissingOrOld() throws Exception {
    shell.executable("clone dir/interp", Files.readString(Shell.ROOT.resolve("interp")));
    shell.write("clone dir/cli/src/main/Source.java", "");
    shell.executable(
        "mvn",
        "cat; echo built; mkdir -p cli/target; cp ../interp.jar cli/target; touch cli/target/original-interp.jar");
    String eval = "echo 100 | ./link eval a.interp index";

    Outcome first = shell.run("ln -s 'clone dir/interp' link; " + eval);
    assertThat(first.out()).isEqualTo("338350\n");
    assertThat(first.err()).contains("built");
    assertThat(shell.run(eval).results()).containsExactly("338350");
    // The JDK's own archive lacks this class.
    assertThat(shell.run("JDK_JAVA_OPTIONS=-Xlog:class+load ./link --version").out())
        .contains("java.lang.annotation.Inherited source: shared objects file");
    assertThat(
            shell
                .run(
                    "for a in clone*/cli/target/*.jsa; do rm -f \"$a\"; echo broken >\"$a\"; done; "
                        + eval)
                .results())
        .containsExactly("338350");
    assertThat(
            shell.run(
                "touch -t 200001010000 clone*/cli/target/interp.jar; touch -t 210001010000 clone*/cli/target/*.jsa; "
                    + eval))
        .isEqualTo(first);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void fitTellsATerminalWhatItRead() throws Exception {
    assumeTrue(shell.run("script -qec true /dev/null").status() == 0, "needs script(1)");
    String fit = "echo 1 4 9 | NO_COLOR=1 interp fit --over Q --from 1 >/dev/null";

    assertThat(shell.run("script -qec '" + fit + "' /dev/null").out())
        .contains("degree 2; no spare point confirms it");
  }
}
