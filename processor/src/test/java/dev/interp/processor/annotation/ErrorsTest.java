package dev.interp.processor.annotation;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.interp.processor.annotation.Compilations.errors;
import static dev.interp.processor.annotation.Compilations.javac;
import static dev.interp.processor.annotation.Compilations.source;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                       | [BadAnnotation] @Interpolate declares nothing
          value = "const a = 1", file = "a.interp" | [BadAnnotation] @Interpolate mixes value, file
          file = "a.interp", modulus = 7           | [BadAnnotation] @Interpolate mixes file, modulus
          value = "const a = 1", name = "B"        | [BadAnnotation] name goes only with modulus and x
          " "                                      | [BadAnnotation] the text is empty
          file = ""                                | [BadAnnotation] file is empty
          "a.interp"                               | write @Interpolate(file = "a.interp")
          x = {1, 2}, y = {1, 2}                   | [BadAnnotation] modulus is missing
          modulus = 7                              | [NoPoints] x is missing
          modulus = 7, x = {}, y = {}              | [NoPoints] x is empty
          modulus = 7, x = {1, 2}, y = {}          | x has length 2 but y has length 0
          modulus = 3215031751L, x = 1             | [CompositeModulus] modulus = 3215031751 is not prime
          modulus = 0, x = 1                       | [CompositeModulus] modulus = 0 is not prime
          modulus = -7, x = 1                      | read as the unsigned 18446744073709551609,
          modulus = 7, x = {1, 2, -6}              | [DuplicateNode] x[2] = -6 and x[0] = 1 are equal modulo 7
          modulus = 2, x = {0, 1, 2}               | [TooManyNodes] x has 3 nodes, but only 2
          modulus = 7, x = 1, name = "a.B"         | [BadName] name = "a.B"
          modulus = 7, x = 1, name = "A"           | [DuplicateClass] 'A' needs the class p.A
          "poly a mod 7 through <(1,1)>"           | [DuplicateClass] 'a' needs the class p.A
          "poly f mod 7 through <(1,1)"            | [Syntax]
          """)
  void isAttachedToTheAnnotation(String members, String message) {
    JavaFileObject source = source("A", "@Interpolate(" + members + ")\nclass A {}");
    Compilation compilation = javac().compile(source);

    assertThat(compilation).hadErrorContaining(message).inFile(source).onLine(2).atColumn(1);
    assertThat(compilation).hadErrorCount(1);
  }

  @Test
  void showsThePlaceInTheText() {
    String text = "poly f mod 7 through <(1,1), (8,5)>";
    Compilation compilation =
        javac().compile(source("A", "@Interpolate(\"" + text + "\") class A {}"));

    assertThat(errors(compilation).get(0).lines().map(line -> line.replaceFirst("^  ", "")))
        .containsExactly(
            "@Interpolate on A:1:31: error: [DuplicateNode] x = 8 and x = 1 (line 1, column 24) are equal modulo 7",
            text,
            " ".repeat(30) + "^");
  }

  @Test
  void allAreReportedTogetherEachAtItsOwnAnnotation() {
    Compilation compilation =
        javac()
            .compile(
                source(
                    "A",
                    """
                    @Interpolate("poly good mod 7 through <(1,1)>")
                    @Interpolate("poly f mod 8 through <(1,1)>; poly g mod 7 through <>")
                    @Interpolate(modulus = 9, x = {})
                    class A {
                      @Interpolate("poly good mod 5 through <(1,1)>")
                      class B {}
                    }
                    """));

    assertThat(compilation.errors().stream().map(Diagnostic::getLineNumber))
        .containsExactly(3L, 3L, 4L, 4L, 6L);
    assertThat(errors(compilation).stream().map(m -> m.replaceAll("(?s).*?\\[(\\w+)].*", "$1")))
        .containsExactly(
            "CompositeModulus", "NoPoints", "CompositeModulus", "NoPoints", "DuplicateClass");
  }

  @Test
  void classesThatDifferOnlyInCaseClash() {
    Compilation compilation =
        javac()
            .compile(
                source("A", "@Interpolate(modulus = 7, x = 1, name = \"Fx\") class A {}"),
                source("B", "@Interpolate(modulus = 7, x = 1, name = \"FX\") class B {}"));

    assertThat(compilation).hadErrorContaining("p.Fx, which differs only in letter case");
  }

  @Test
  void arraysOnAPackageNeedAName() {
    JavaFileObject source =
        JavaFileObjects.forSourceString(
            "p.package-info", "@dev.interp.Interpolate(modulus = 7, x = 1)\npackage p;");

    assertThat(javac().compile(source))
        .hadErrorContaining("[BadAnnotation] on a package, x needs name")
        .inFile(source)
        .onLine(1);
  }

  @Test
  void anUnknownConstantIsLeftToTheCompiler() {
    Compilation compilation =
        javac().compile(source("A", "@Interpolate(modulus = Missing.P, x = {1, N}) class A {}"));

    assertThat(compilation).hadErrorContaining("Missing");
  }
}
