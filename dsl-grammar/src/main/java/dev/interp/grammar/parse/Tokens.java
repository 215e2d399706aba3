package dev.interp.grammar.parse;

import dev.interp.grammar.source.Cancellation;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/** A source's tokens, which are counted and let go as the parser passes them. */
final class Tokens extends UnbufferedTokenStream<Token> {
  /** The window is cut back whenever the parser has passed more tokens than this. */
  private static final int KEPT = 2;

  final Source source;

  Tokens(Source source, Span span) {
    super(new SourceLexer(new FoldedChars(source, span)));
    this.source = source;
  }

  static int end(Token token) {
    return token.getStopIndex() + 1;
  }

  /** Returns the character at {@code offset} as the lexer sees it; a line end outside the text. */
  char charAt(int offset) {
    String text = source.text();
    return offset < 0 || offset >= text.length() ? '\n' : Characters.fold(text.charAt(offset));
  }

  /** Returns the type of the token that was last consumed, if there is one. */
  int lastType() {
    return index() == 0 ? Token.INVALID_TYPE : LA(-1);
  }

  int endOfLast() {
    return index() == 0 ? 0 : end(LT(-1));
  }

  /** Returns whether the token this far ahead follows the one before it with nothing between. */
  boolean touches(int distance) {
    return LT(distance).getStartIndex() == (distance == 1 ? endOfLast() : end(LT(distance - 1)));
  }

  boolean isSign(int distance) {
    return LA(distance) == InterpLexer.PLUS || LA(distance) == InterpLexer.MINUS;
  }

  @Override
  public void consume() {
    if (index() > Limits.TOKENS) {
      throw ParseFailure.tooMany(LT(1).getStartIndex(), "the file", Limits.TOKENS, "tokens");
    }
    Cancellation.poll();
    super.consume();
    if (numMarkers == 0 && p > KEPT) {
      // Releasing the last marker is what drops the tokens behind the parser.
      release(mark());
    }
  }

  /** Returns whether the next token is a keyword that starts a statement. */
  boolean atStatementKeyword() {
    return switch (LA(1)) {
      case InterpLexer.PACKAGE,
          InterpLexer.CONST,
          InterpLexer.PRIVATE,
          InterpLexer.POLY,
          InterpLexer.BASIS,
          InterpLexer.ASSERT ->
          true;
      default -> atField(1);
    };
  }

  /** Makes the next token, which begins a declaration, the keyword if it is the word "field". */
  void markField() {
    if (spellsField(1)) {
      ((CommonToken) LT(1)).setType(InterpLexer.FIELD);
    }
  }

  private boolean isWord(int distance) {
    char first = charAt(LT(distance).getStartIndex());
    return first == '_' || Character.isLetter(first);
  }

  private boolean spellsField(int distance) {
    return LA(distance) == InterpLexer.NAME
        && Characters.fold(LT(distance).getText()).equalsIgnoreCase("field");
  }

  /**
   * Returns whether a field's declaration begins this far ahead. The word alone does not tell: it
   * may be a name, or part of a key in a pasted list.
   */
  private boolean atField(int distance) {
    if (!spellsField(distance) || !isWord(distance + 1)) {
      return false;
    }
    int clause = distance + (LA(distance + 2) == InterpLexer.OPEN ? 5 : 2);
    return LA(clause) == InterpLexer.MOD
        || (LA(clause) == InterpLexer.OVER
            && (LA(clause + 1) == InterpLexer.Q || LA(clause + 1) == InterpLexer.GF));
  }

  /** A keyword may serve as a name, but no plain name follows a name, unless to begin a field. */
  boolean certainlyAtStatement() {
    return atStatementKeyword()
        && LA(2) == InterpLexer.NAME
        && (LA(1) == InterpLexer.PRIVATE || !atField(2));
  }

  boolean atEndOfStatement() {
    return LA(1) == InterpLexer.SEMICOLON || LA(1) == Token.EOF || atStatementKeyword();
  }

  boolean atStartOfLine() {
    return index() == 0 || LT(-1).getLine() < LT(1).getLine();
  }
}
