package dev.interp.processor.annotation;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.interp.processor.annotation.Compilations.javac;
import static dev.interp.processor.annotation.Compilations.source;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of standalone classes, which a field that cannot have one shows; and -Werror. */
class OptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -Ainterp.standalone=true  |                    | [NotStandalone]
          -Ainterp.standalone       |                    | [NotStandalone]
          -Ainterp.standalone=false |                    |
          -Ainterp.standalone=false | standalone = true, | [NotStandalone]
          -Ainterp.standalone=true  | standalone = false,|
          -Ainterp.standalone=yes   |                    | -Ainterp.standalone is true or false, not "yes"
          """)
  void theAnnotationOutranksTheOption(String option, String member, String error) {
    String members = (member == null ? "" : member) + "value = \"basis b over Q on 0..1\"";
    Compilation compilation =
        javac()
            .withOptions("-Xlint:all", "-Werror", option)
            .compile(source("A", "@Interpolate(" + members + ") class A {}"));

    if (error == null) {
      assertThat(compilation).succeeded();
    } else {
      assertThat(compilation).hadErrorContaining(error);
    }
  }

  @ParameterizedTest
  @CsvSource({"8, false", "11, true"})
  void theClassesUseWhatTheCompilersReleaseHas(String release, boolean hasMultiplyHigh)
      throws IOException {
    String text = "field f mod 2^61 - 1; basis b mod 2^61 - 1 on 0..2";
    Compilation compilation =
        javac()
            .withOptions("--release", release, "-Ainterp.standalone")
            .compile(source("A", "@Interpolate(\"" + text + "\") class A {}"));

    assertThat(compilation).succeeded();
    for (String name : List.of("p.F", "p.B")) {
      String code =
          compilation.generatedSourceFile(name).orElseThrow().getCharContent(true).toString();
      assertEquals(hasMultiplyHigh, code.contains("Math.multiplyHigh"), name);
    }
  }

  @Test
  void aWarningIsShownAndFailsNothingUnderWerror() {
    String aux = "@Interpolate(\"poly aux mod 7 through <(1,1)>\")";
    Compilation compilation =
        javac().compile(source("A", "@Interpolate(modulus = 7, x = 1)\n" + aux + " class A {}"));

    assertThat(compilation).succeeded();
    assertThat(compilation).hadNoteContaining("warning: [WindowsName]");
  }
}
