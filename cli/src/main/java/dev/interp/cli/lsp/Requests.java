package dev.interp.cli.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Hands each message about a document to the class that answers it. */
final class Requests implements TextDocumentService {
  private final OpenDocuments documents;
  private volatile Abilities editor = Abilities.NONE;

  Requests(OpenDocuments documents) {
    this.documents = documents;
  }

  void suit(Abilities abilities) {
    editor = abilities;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    if ("interp".equals(item.getLanguageId()) || item.getUri().endsWith(".interp")) {
      documents.open(new Document(item.getUri(), item.getVersion(), item.getText()));
    }
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    VersionedTextDocumentIdentifier id = params.getTextDocument();
    documents.change(id.getUri(), old -> old.changed(id.getVersion(), params.getContentChanges()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    documents.refresh();
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    documents.forget(params.getTextDocument().getUri());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return documents.fromText(
        params.getTextDocument().getUri(),
        document -> Either.forLeft(Completions.at(document, params.getPosition())));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return documents.fromText(
        params.getTextDocument().getUri(),
        document -> Either.forLeft(Navigation.definition(document, params.getPosition())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return documents.fromCheck(
        params.getTextDocument().getUri(),
        analysis ->
            Hovers.at(analysis, params.getPosition())
                .map(hover -> editor.markdown() ? hover : Hovers.plain(hover))
                .orElse(null));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return documents.fromCheck(
        params.getTextDocument().getUri(),
        analysis ->
            Navigation.outline(analysis).stream()
                .map(
                    symbol ->
                        editor.symbolTree()
                            ? Either.<SymbolInformation, DocumentSymbol>forRight(symbol)
                            : Either.<SymbolInformation, DocumentSymbol>forLeft(
                                Navigation.flat(analysis.document(), symbol)))
                .toList());
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> kinds = params.getContext() == null ? null : params.getContext().getOnly();
    if (!editor.edits()
        || (kinds != null
            && !kinds.contains(CodeActionKind.QuickFix)
            && !kinds.contains(CodeActionKind.Empty))) {
      return CompletableFuture.completedFuture(List.of());
    }
    return documents.fromCheck(
        params.getTextDocument().getUri(),
        analysis ->
            new Problems(analysis)
                .fixes(params.getRange()).stream()
                    .map(Either::<Command, CodeAction>forRight)
                    .toList());
  }
}
