package dev.interp.cli.lsp;

import dev.interp.cli.lsp.WatchedFiles.Opened;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Location;
import dev.interp.grammar.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * The compiler's errors, warnings and fixes in the protocol's terms. One that lies in a data file
 * is shown on the file's name in the source, where the user is looking, and links to its own place.
 */
final class Problems {
  private static final String SOURCE = "interp";
  private static final Span START = new Span(0, 0);

  private final Analysis analysis;
  private final Document document;
  private final Map<String, Opened> dataFiles;
  private final Map<String, Span> mentions = new HashMap<>();

  Problems(Analysis analysis) {
    this.analysis = analysis;
    document = analysis.document();
    dataFiles = analysis.diagnostics().isEmpty() ? Map.of() : analysis.dataFiles().opened();
  }

  PublishDiagnosticsParams all() {
    List<org.eclipse.lsp4j.Diagnostic> shown = new ArrayList<>();
    analysis.failure().ifPresent(cause -> shown.add(at(START, cause, DiagnosticSeverity.Error)));
    analysis.diagnostics().forEach(diagnostic -> shown.add(show(diagnostic)));
    return new PublishDiagnosticsParams(document.uri(), shown, document.version());
  }

  /** Returns the fixes for the problems on the lines of {@code range}. */
  List<CodeAction> fixes(Range range) {
    List<CodeAction> actions = new ArrayList<>();
    for (Diagnostic diagnostic : analysis.diagnostics()) {
      // A data file was read from disk, and the editor may hold another text for it.
      if (diagnostic.fix().isPresent() && dataFile(diagnostic).isEmpty()) {
        org.eclipse.lsp4j.Diagnostic shown = show(diagnostic);
        if (shown.getRange().getStart().getLine() <= range.getEnd().getLine()
            && shown.getRange().getEnd().getLine() >= range.getStart().getLine()) {
          actions.add(action(diagnostic.fix().get(), shown));
        }
      }
    }
    return actions;
  }

  private CodeAction action(Fix fix, org.eclipse.lsp4j.Diagnostic cured) {
    List<TextEdit> edits =
        fix.edits().stream()
            .map(edit -> new TextEdit(document.range(edit.span()), edit.replacement()))
            .toList();
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(cured));
    action.setEdit(new WorkspaceEdit(Map.of(document.uri(), edits)));
    return action;
  }

  private org.eclipse.lsp4j.Diagnostic show(Diagnostic diagnostic) {
    DiagnosticSeverity severity =
        diagnostic.isWarning() ? DiagnosticSeverity.Warning : DiagnosticSeverity.Error;
    Span span = diagnostic.location().map(Location::span).orElse(START);
    org.eclipse.lsp4j.Diagnostic shown =
        dataFile(diagnostic)
            .map(data -> inDataFile(data, diagnostic, severity))
            .orElseGet(() -> at(span, diagnostic.message(), severity));
    shown.setCode(diagnostic.tag().toString());
    return shown;
  }

  private org.eclipse.lsp4j.Diagnostic inDataFile(
      Opened data, Diagnostic diagnostic, DiagnosticSeverity severity) {
    Location place = diagnostic.location().orElseThrow();
    String message =
        data.name() + ":" + place.line() + ":" + place.column() + ": " + diagnostic.message();
    org.eclipse.lsp4j.Diagnostic shown =
        at(mentions.computeIfAbsent(data.name(), this::mention), message, severity);
    org.eclipse.lsp4j.Location link =
        new org.eclipse.lsp4j.Location(data.content().uri(), data.content().range(place.span()));
    shown.setRelatedInformation(
        List.of(new DiagnosticRelatedInformation(link, diagnostic.message())));
    return shown;
  }

  private Optional<Opened> dataFile(Diagnostic diagnostic) {
    return diagnostic.location().map(place -> dataFiles.get(place.file()));
  }

  private Span mention(String fileName) {
    String quoted = '"' + Characters.fold(fileName) + '"';
    for (Lexemes words = new Lexemes(document.text()); words.hasNext(); ) {
      Lexemes.Word word = words.next();
      if (word.text().equals(quoted)) {
        return word.span();
      }
    }
    return START;
  }

  private org.eclipse.lsp4j.Diagnostic at(Span span, String message, DiagnosticSeverity severity) {
    return new org.eclipse.lsp4j.Diagnostic(document.range(span), message, severity, SOURCE);
  }
}
