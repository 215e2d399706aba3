package dev.interp.processor.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.Compilation;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.input.DataFiles;
import dev.interp.processor.input.MissingFileException;
import dev.interp.processor.model.BasisDeclaration;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.PolyDeclaration;
import java.util.List;

/** What checking a source gave; {@code errors} holds the warnings too. */
record Outcome(List<Declaration<?>> declarations, List<Diagnostic> errors) {
  /** Stands in a test's text where the error must point. */
  static final String MARK = "§";

  private static final DataFiles NO_FILES =
      name -> {
        throw new MissingFileException(name, List.of("here/" + name, "there/" + name));
      };

  static Outcome of(String text) {
    return of(Source.of("t.interp", text), NO_FILES);
  }

  static Outcome of(Source source, DataFiles files) {
    Diagnostics diagnostics = new Diagnostics();
    Compilation compilation = new Compilation(Compilation.Options.DEFAULT, diagnostics);
    return new Outcome(compilation.add(source, "", files).declarations(), diagnostics.list());
  }

  /** Checks with a budget of {@code steps}. */
  static Outcome within(long steps, String text) {
    Diagnostics diagnostics = new Diagnostics();
    Context context = new Context(Source.of("t.interp", text), diagnostics, steps);
    return new Outcome(
        new SourceCheck(context, NO_FILES).run("").declarations(), diagnostics.list());
  }

  /** Asserts that the text has one error, at its mark, and returns "[Tag] message". */
  static String refusal(String marked) {
    return of(marked.replace(MARK, "")).onlyErrorAt("t.interp", marked);
  }

  /** Asserts that the only error is at the mark in this file, and returns "[Tag] message". */
  String onlyErrorAt(String file, String marked) {
    return onlyAt(file, marked, "error");
  }

  private String onlyAt(String file, String marked, String kind) {
    String before = marked.substring(0, marked.indexOf(MARK));
    long line = before.chars().filter(c -> c == '\n').count() + 1;
    int column = before.length() - before.lastIndexOf('\n');
    String place = file + ":" + line + ":" + column + ": " + kind + ": ";
    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).headline()).startsWith(place);
    return errors.get(0).headline().substring(place.length());
  }

  /** Asserts that the text has one warning, at its mark, and returns "[Tag] message". */
  static String warning(String marked) {
    return of(marked.replace(MARK, "")).onlyAt("t.interp", marked, "warning");
  }

  /** Asserts that there are no errors and no warnings. */
  Outcome sound() {
    assertThat(errors).isEmpty();
    return this;
  }

  PolyDeclaration<?> poly() {
    return (PolyDeclaration<?>) sound().declarations.get(0);
  }

  BasisDeclaration<?> basis() {
    return (BasisDeclaration<?>) sound().declarations.get(0);
  }

  List<String> names() {
    return declarations.stream().map(declaration -> declaration.identity().name()).toList();
  }

  /** Returns each error as "line Tag". */
  List<String> linesAndTags() {
    return errors.stream()
        .map(error -> error.location().map(place -> place.line() + " ").orElse("") + error.tag())
        .toList();
  }
}
