package dev.interp.cli.lsp;

import dev.interp.cli.lsp.Lexemes.Kind;
import dev.interp.cli.lsp.Lexemes.Word;
import dev.interp.grammar.source.Span;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A place in a text: the word there, the one before it, and the names that are visible. */
final class Cursor {
  enum Role {
    CONSTANT,
    POLY,
    /** A basis or a field, which no expression can use. */
    CLASS,
    PARAMETER,
    SUM_VARIABLE
  }

  /** A name and the place that declares it. */
  record Binding(Role role, String name, Span span) {}

  /**
   * A parameter or a sum's variable.
   *
   * @param depth that of the brackets around its formula or its sum's body
   */
  private record Local(Binding binding, int depth) {}

  private final int offset;
  private final Map<String, Binding> declared = new LinkedHashMap<>();
  private final Deque<Local> announced = new ArrayDeque<>();
  private final Deque<Local> inScope = new ArrayDeque<>();
  private int depth;
  private Word statement = Word.START;
  private Word before = Word.START;
  private Optional<Word> here = Optional.empty();
  private Optional<Binding> declaredHere = Optional.empty();
  private boolean isCalled;

  Cursor(String text, int offset) {
    this.offset = offset;
    Word third = Word.START;
    Word second = Word.START;
    Word last = Word.START;
    for (Lexemes words = new Lexemes(text); words.hasNext(); ) {
      Word word = words.next();
      if (here.isEmpty() && holdsCursor(word)) {
        here = Optional.of(word);
      }
      if (word.kind() == Kind.COMMENT) {
        continue;
      }
      if (word.kind() == Kind.NAME) {
        noteName(third, last, word);
      } else if (word.is("in") && last.kind() == Kind.NAME && second.is("(")) {
        announce(Role.SUM_VARIABLE, last, depth);
      }
      isCalled |= word.is("(") && isHere(last);
      if (word.span().end() <= offset && !isHere(word)) {
        pass(word);
      }
      third = second;
      second = last;
      last = word;
    }
  }

  /** Returns the name, keyword, number, string or comment that the cursor is in or touches. */
  Optional<Word> word() {
    return here;
  }

  /** Returns the last word before the cursor's own. */
  Word before() {
    return before;
  }

  /** Returns whether the cursor is in a package's name, whose parts mean nothing in the file. */
  boolean inPackage() {
    return statement.is("package") && before.wantsOperand();
  }

  /** Returns the declared names, without those that an inner one hides. */
  Collection<Binding> visible() {
    Map<String, Binding> names = new LinkedHashMap<>();
    inScope.forEach(local -> names.putIfAbsent(local.binding().name(), local.binding()));
    declared.forEach(names::putIfAbsent);
    return names.values();
  }

  /** Returns the name at the cursor. */
  Optional<Word> name() {
    return here.filter(word -> word.kind() == Kind.NAME && !inPackage());
  }

  /** Returns the declaration of the name at the cursor. */
  Optional<Binding> binding() {
    // A variable cannot be called, so it does not hide a poly.
    Collection<Binding> candidates = isCalled ? declared.values() : visible();
    return declaredHere.or(
        () ->
            name()
                .flatMap(
                    word ->
                        candidates.stream().filter(b -> b.name().equals(word.text())).findAny()));
  }

  private boolean holdsCursor(Word word) {
    boolean endsHere = word.span().end() == offset;
    if (word.kind() == Kind.SIGN || word.span().start() > offset || word.span().end() < offset) {
      return false;
    }
    return switch (word.kind()) {
      case NAME, KEYWORD -> true;
      // In 2x, the place between the two belongs to the name.
      case NUMBER -> !endsHere;
      case COMMENT -> !(endsHere && word.text().startsWith("/*") && word.text().endsWith("*/"));
      default -> !(endsHere && word.text().length() > 1 && word.text().endsWith("\""));
    };
  }

  private boolean isHere(Word word) {
    return here.isPresent() && here.get().equals(word);
  }

  private void noteName(Word third, Word last, Word name) {
    if (last.declaresName()) {
      Role role = last.is("const") ? Role.CONSTANT : last.is("poly") ? Role.POLY : Role.CLASS;
      declared.putIfAbsent(name.text(), new Binding(role, name.text(), name.span()));
    } else if ((third.is("poly") || third.is("field")) && last.is("(")) {
      announce(Role.PARAMETER, name, 0);
    }
  }

  private void announce(Role role, Word name, int level) {
    Binding binding = new Binding(role, name.text(), name.span());
    if (isHere(name)) {
      declaredHere = Optional.of(binding);
    } else if (name.span().end() <= offset) {
      announced.push(new Local(binding, level));
    }
  }

  /**
   * A parameter comes into scope at a formula's "=" or a field's "mod", and a sum's variable at its
   * comma.
   */
  private void pass(Word word) {
    before = word;
    if (word.is("(")) {
      depth++;
    } else if (word.is(")")) {
      depth--;
      while (!inScope.isEmpty() && inScope.peek().depth() > depth) {
        inScope.pop();
      }
    } else if (word.is(depth > 0 ? "," : statement.is("field") ? "mod" : "=")) {
      if (!announced.isEmpty() && announced.peek().depth() == depth) {
        inScope.push(announced.pop());
      }
    } else if (word.is(";")
        || word.is("degree")
        || Lexemes.STATEMENTS.stream().anyMatch(word::is)) {
      announced.clear();
      inScope.clear();
      depth = 0;
      statement = word;
    }
  }
}
