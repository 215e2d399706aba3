package dev.interp.cli.lsp;

import dev.interp.grammar.source.Characters;
import dev.interp.processor.model.Declaration;
import dev.interp.processor.model.Symbol;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;

/** The ways to a declaration: from a use of its name, and from the outline. */
final class Navigation {
  @SuppressWarnings("deprecation") // It is the only form that some editors take.
  static SymbolInformation flat(Document document, DocumentSymbol symbol) {
    return new SymbolInformation(
        symbol.getName(), symbol.getKind(), new Location(document.uri(), symbol.getRange()));
  }

  private Navigation() {}

  static List<Location> definition(Document document, Position position) {
    return new Cursor(document.text(), document.offset(position))
        .binding().stream()
            .map(binding -> new Location(document.uri(), document.range(binding.span())))
            .toList();
  }

  static List<DocumentSymbol> outline(Analysis analysis) {
    return analysis.symbols().stream().map(symbol -> entry(analysis, symbol)).toList();
  }

  private static DocumentSymbol entry(Analysis analysis, Symbol symbol) {
    SymbolKind kind =
        switch (symbol.kind()) {
          case CONSTANT -> SymbolKind.Constant;
          case POLY -> SymbolKind.Function;
          case BASIS, FIELD -> SymbolKind.Class;
          case BROKEN -> SymbolKind.Variable;
        };
    Document document = analysis.document();
    DocumentSymbol entry =
        new DocumentSymbol(
            symbol.name(), kind, document.range(symbol.statement()), document.range(symbol.span()));
    Declaration<?> declaration = analysis.declarations().get(symbol.name());
    if (declaration != null) {
      entry.setDetail(Characters.clip(declaration.describeField()));
    }
    return entry;
  }
}
