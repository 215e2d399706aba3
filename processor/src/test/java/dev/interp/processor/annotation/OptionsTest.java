package dev.interp.processor.annotation;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.interp.processor.annotation.Compilations.javac;
import static dev.interp.processor.annotation.Compilations.source;

import com.google.testing.compile.Compilation;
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

  @Test
  void aWarningIsShownAndFailsNothingUnderWerror() {
    String aux = "@Interpolate(\"poly aux mod 7 through <(1,1)>\")";
    Compilation compilation =
        javac().compile(source("A", "@Interpolate(modulus = 7, x = 1)\n" + aux + " class A {}"));

    assertThat(compilation).succeeded();
    assertThat(compilation).hadNoteContaining("warning: [WindowsName]");
  }
}
