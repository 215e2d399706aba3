package dev.interp.cli.lsp;

import dev.interp.cli.lsp.Cursor.Binding;
import dev.interp.cli.lsp.Lexemes.Kind;
import dev.interp.cli.lsp.Lexemes.Word;
import dev.interp.processor.check.Checker;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;

/** Offers names where an operand is due, and keywords elsewhere. The editor filters them. */
final class Completions {
  private final Map<String, CompletionItem> items = new LinkedHashMap<>();

  private Completions() {}

  static List<CompletionItem> at(Document document, Position position) {
    Cursor cursor = new Cursor(document.text(), document.offset(position));
    Completions completions = new Completions();
    if (cursor.word().map(w -> w.kind() == Kind.NAME || w.kind() == Kind.KEYWORD).orElse(true)) {
      completions.offer(cursor, document.range(cursor.before().span()).getEnd(), position);
    }
    return List.copyOf(completions.items.values());
  }

  private void offer(Cursor cursor, Position endOfLastWord, Position position) {
    Word before = cursor.before();
    if (cursor.inPackage() || before.declaresName()) {
      return;
    }
    if (before.is("over")) {
      keywords(Lexemes.FIELDS);
    } else if (before.is("private")) {
      keywords(List.of("poly", "basis", "field"));
    } else if (before.is(";")) {
      keywords(Lexemes.STATEMENTS);
    } else if (!before.wantsOperand()) {
      keywords(Lexemes.CLAUSES);
      keywords(Lexemes.STATEMENTS);
    } else {
      operands(cursor);
      if (endOfLastWord.getLine() < position.getLine()) {
        keywords(Lexemes.STATEMENTS);
      }
    }
  }

  private void operands(Cursor cursor) {
    for (Binding binding : cursor.visible()) {
      switch (binding.role()) {
        case CONSTANT -> add(binding.name(), CompletionItemKind.Constant, "const");
        case POLY -> add(binding.name(), CompletionItemKind.Function, "poly");
        case PARAMETER -> add(binding.name(), CompletionItemKind.Variable, "parameter");
        case SUM_VARIABLE -> add(binding.name(), CompletionItemKind.Variable, "variable of a sum");
        case CLASS -> {}
      }
    }
    Checker.predefined()
        .forEach(
            (name, prime) ->
                add(
                    name,
                    CompletionItemKind.Constant,
                    "prime of " + prime.numerator().bitLength() + " bits"));
    add("sum", CompletionItemKind.Function, "sum(i in a..b, e)");
    add("binomial", CompletionItemKind.Function, "binomial(e, k)");
    add("roots", CompletionItemKind.Function, "roots(n, g)");
  }

  private void keywords(List<String> keywords) {
    keywords.forEach(keyword -> add(keyword, CompletionItemKind.Keyword, "keyword"));
  }

  private void add(String label, CompletionItemKind kind, String detail) {
    CompletionItem item = new CompletionItem(label);
    item.setKind(kind);
    item.setDetail(detail);
    items.putIfAbsent(label, item);
  }
}
