package dev.interp.cli.lsp;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.processor.Compilation;
import dev.interp.processor.model.CheckedSource;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Symbol;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What the compiler found in one version of a document.
 *
 * @param declarations the sound ones, by name
 * @param failure why the compiler gave no answer, if it did not
 */
record Analysis(
    Document document,
    List<Symbol> symbols,
    Map<String, Declaration<?>> declarations,
    List<Diagnostic> diagnostics,
    WatchedFiles dataFiles,
    Optional<String> failure) {
  private static final Pattern PACKAGE_FOLDER = Pattern.compile(".*/src/[^/]+/interp/(.+)/[^/]*");

  static Analysis of(Document document) {
    Optional<Path> file = document.file();
    String name = file.map(Path::getFileName).map(Path::toString).orElse("untitled");
    Diagnostics diagnostics = new Diagnostics();
    WatchedFiles dataFiles = new WatchedFiles(file);
    CheckedSource checked =
        new Compilation(Compilation.Options.DEFAULT, diagnostics)
            .add(
                Source.of(name, document.text()),
                file.map(Analysis::packageOf).orElse(""),
                dataFiles);
    return new Analysis(
        document,
        checked.symbols(),
        checked.declarations().stream()
            .collect(Collectors.toMap(each -> each.identity().name(), each -> each)),
        diagnostics.list(),
        dataFiles,
        Optional.empty());
  }

  static Analysis failed(Document document, String cause) {
    WatchedFiles none = new WatchedFiles(Optional.empty());
    return new Analysis(document, List.of(), Map.of(), List.of(), none, Optional.of(cause));
  }

  /** Returns the package that a build gives a file below a folder such as src/main/interp. */
  private static String packageOf(Path file) {
    Matcher folder =
        PACKAGE_FOLDER.matcher(file.toString().replace(file.getFileSystem().getSeparator(), "/"));
    return folder.matches() ? folder.group(1).replace('/', '.') : "";
  }
}
