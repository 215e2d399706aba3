package dev.interp.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.Compilation.Options;
import dev.interp.processor.emit.GeneratedClass;
import dev.interp.processor.model.CheckedSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompilationTest {
  private final Diagnostics diagnostics = new Diagnostics();
  private final Compilation compilation = new Compilation(Options.DEFAULT, diagnostics);

  @Test
  void givesTheClassesOfAllSourcesOrOfNone(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("t.csv"), "1,4\n2,9\n");
    compilation.add(
        Files.writeString(folder.resolve("t.interp"), "poly f mod 7 through \"t.csv\""), "a");
    add(compilation, "basis g mod 7 on 1..3");
    assertThat(compilation.classes())
        .extracting(GeneratedClass::relativePath)
        .containsExactly("a/F.java", "G.java");
    compilation.add(folder.resolve("absent.interp"), "");
    assertThat(diagnostics.list()).extracting(Diagnostic::tag).containsExactly(Tag.MISSING_FILE);
    assertThat(compilation.classes()).isEmpty();
    assertThat(compilation.declarations()).hasSize(2);
  }

  @Test
  void findsOneClassInTwoSources() {
    for (String packageName : new String[] {"a", "b", "a"}) {
      Source source = Source.of("s" + compilation.declarations().size(), "poly f mod 7 = 1");
      compilation.add(source, packageName, name -> source);
    }
    assertThat(diagnostics.list())
        .extracting(Diagnostic::headline)
        .containsExactly(
            "s2:1:6: error: [DuplicateClass] 'f' and 'f' (s0:1:6) both give the class a.F");
  }

  @Test
  void aStandaloneClassNeedsAPrimeOrABinaryFieldOnLongs() {
    String text =
        """
        poly a mod goldilocks = 1
        poly b over GF(2^62, 2^62 + 2^29 + 1) = 1
        poly c mod 2^64+13 = 1
        basis d over Q on 1..3
        basis e over GF(2^63, 2^63 + 3) on 1..3
        """;
    assertThat(add(new Compilation(new Options(true), diagnostics), text).declarations())
        .extracting(declaration -> declaration.identity().name())
        .containsExactly("a", "b", "c");
    assertThat(diagnostics.list())
        .extracting(Diagnostic::tag)
        .containsExactly(Tag.NOT_STANDALONE, Tag.NOT_STANDALONE);
  }

  @Test
  void listsEveryNameWithItsPlaceAndValue() {
    String text =
        "const p = 2^3 - 1 # seven\nprivate poly f mod p = 1/7; basis b mod p on\nconst t = r";
    assertThat(add(compilation, text).symbols())
        .extracting(
            s ->
                s.kind()
                    + " "
                    + cut(text, s.span())
                    + " "
                    + s.value()
                    + " "
                    + cut(text, s.statement()))
        .containsExactly(
            "CONSTANT p Optional[7] const p = 2^3 - 1",
            "POLY f Optional.empty private poly f mod p = 1/7",
            "BROKEN b Optional.empty basis b mod p on",
            "CONSTANT t Optional.empty const t = r");
  }

  @Test
  void privateMarksOneDeclarationAndIsStillAName() {
    add(
        compilation,
        "const private = 7 private basis b mod private on 1..3 poly f mod 7 = private\n"
            + "poly g mod 7 = 1 PRIVATE poly h mod 7 = 1");
    assertThat(diagnostics.list()).isEmpty();
    assertThat(compilation.declarations())
        .extracting(declaration -> declaration.identity().isPrivate())
        .containsExactly(true, false, false, true);
  }

  @Test
  void anInterruptEndsTheCheck() {
    Source source = Source.of("t", "poly f mod 7 through \"t.csv\"");
    assertThatThrownBy(
            () ->
                compilation.add(
                    source,
                    "",
                    name -> {
                      Thread.currentThread().interrupt();
                      return Source.of(name, "1,1");
                    }))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> add(compilation, "package a"))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  private static CheckedSource add(Compilation to, String text) {
    Source source = Source.of("t.interp", text);
    return to.add(source, "", name -> source);
  }

  private static String cut(String text, Span span) {
    return text.substring(span.start(), span.end());
  }
}
