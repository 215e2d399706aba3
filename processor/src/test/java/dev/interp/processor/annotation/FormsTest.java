package dev.interp.processor.annotation;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.interp.processor.annotation.Compilations.evaluate;
import static dev.interp.processor.annotation.Compilations.javac;
import static dev.interp.processor.annotation.Compilations.load;
import static dev.interp.processor.annotation.Compilations.source;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

class FormsTest {
  @Test
  void textDeclaresSeveralClasses() throws Exception {
    Compilation compilation =
        compile(
            """
            @Interpolate(\"""
                const P = 998244353
                poly sum_of_squares mod P through <(1,1),(2,5),(3,14),(4,30)>
                basis small mod P on 0..4
                \""")
            class A { long value = SumOfSquares.evaluate(Small.SIZE); }
            """);

    assertThat(evaluate(compilation, "p.SumOfSquares", 100)).isEqualTo(338350);
    assertThat(load(compilation, "p.Small").getField("SIZE").get(null)).isEqualTo(5);
  }

  @Test
  void textMayNameAnotherPackage() throws Exception {
    Compilation compilation =
        compile("@Interpolate(\"package q.r; poly f mod 7 through <(1,2)>\") class A {}");

    assertThat(evaluate(compilation, "q.r.F", 5)).isEqualTo(2);
  }

  @Test
  void arraysNameTheirClassAfterTheType() throws Exception {
    Compilation compilation =
        compile(
            """
            @Interpolate(modulus = 998244353, x = {1, 2, 3}, y = {1, 4, 9})
            @Interpolate(modulus = 998244353, x = {1, 2, 3})
            @Interpolate(modulus = 7, x = 1, y = -1, name = "minus_one")
            class Squares {
              @Interpolate(modulus = 101, x = {0, 'a'}, y = {0, 97}) interface Inner {}
            }
            """);

    assertThat(evaluate(compilation, "p.SquaresPoly", 12)).isEqualTo(144);
    assertThat(load(compilation, "p.SquaresBasis").getField("SIZE").get(null)).isEqualTo(3);
    assertThat(evaluate(compilation, "p.MinusOne", 3)).isEqualTo(6);
    assertThat(evaluate(compilation, "p.InnerPoly", 50)).isEqualTo(50);
  }

  @Test
  void arraysAreUnsignedAbove2To63() throws Exception {
    // -1 is 2^64 - 1, which is 2^32 - 2 modulo Goldilocks.
    Compilation compilation =
        compile("@Interpolate(modulus = 0xFFFFFFFF00000001L, x = 0, y = -1) class A {}");

    assertThat(evaluate(compilation, "p.APoly", 9)).isEqualTo((1L << 32) - 2);
  }

  @Test
  void aPackageMayCarrySeveral() throws Exception {
    Compilation compilation =
        javac()
            .compile(
                JavaFileObjects.forSourceString(
                    "p.package-info",
                    """
                    @dev.interp.Interpolate("poly f mod 11 through <(0,0),(1,2)>")
                    @dev.interp.Interpolate(modulus = 11, x = {0, 1}, y = {0, 3}, name = "G")
                    package p;
                    """));

    assertThat(compilation).succeededWithoutWarnings();
    assertThat(evaluate(compilation, "p.F", 4)).isEqualTo(8);
    assertThat(evaluate(compilation, "p.G", 4)).isEqualTo(1);
  }

  @Test
  void theUnnamedPackageWorks() throws Exception {
    String text = "@dev.interp.Interpolate(\"poly f mod 7 through <(1,2)>\") class A {}";
    Compilation compilation = javac().compile(JavaFileObjects.forSourceString("A", text));

    assertThat(evaluate(compilation, "F", 0)).isEqualTo(2);
  }

  @Test
  void aConstantMayComeFromAClassThatIsGeneratedLater() throws Exception {
    Compilation compilation =
        javac()
            .withOptions()
            .withProcessors(new LateConstant(), new InterpolateProcessor())
            .compile(source("A", "@Interpolate(modulus = Late.P, x = 1, y = 20) class A {}"));

    assertThat(evaluate(compilation, "p.APoly", 0)).isEqualTo(7);
  }

  @Test
  void isRegisteredWithJavacAndGradle() throws IOException {
    assertThat(ServiceLoader.load(Processor.class).stream().map(p -> p.type().getName()))
        .contains(InterpolateProcessor.class.getName());
    try (InputStream in =
        getClass().getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
      assertThat(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .isEqualTo(InterpolateProcessor.class.getName() + ",isolating\n");
    }
  }

  private static Compilation compile(String body) {
    Compilation compilation = javac().compile(source("A", body));
    assertThat(compilation).succeededWithoutWarnings();
    return compilation;
  }

  private static final class LateConstant extends AbstractProcessor {
    private boolean written;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("p.Late").openWriter()) {
          out.write("package p; class Late { static final long P = 13; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
