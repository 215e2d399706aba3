package dev.interp.cli.lsp;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;

/**
 * The forms of answer that an editor has said it can take.
 *
 * @param markdown whether it prefers Markdown to plain text in a hover
 * @param symbolTree whether it takes an outline as DocumentSymbol and not only SymbolInformation
 * @param edits whether it takes a code action that holds its edit
 */
record Abilities(boolean markdown, boolean symbolTree, boolean edits) {
  static final Abilities NONE = new Abilities(false, false, false);

  static Abilities of(InitializeParams params) {
    Optional<TextDocumentClientCapabilities> can =
        Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getTextDocument);
    List<String> formats =
        can.map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat)
            .orElse(List.of());
    return new Abilities(
        !formats.isEmpty() && MarkupKind.MARKDOWN.equals(formats.get(0)),
        can.map(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
            .orElse(false),
        can.map(TextDocumentClientCapabilities::getCodeAction)
            .map(CodeActionCapabilities::getCodeActionLiteralSupport)
            .isPresent());
  }
}
