package dev.interp.grammar.parse;

import dev.interp.grammar.source.Cancellation;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/** A source's tokens, which are counted and let go as the parser passes them. */
final class Tokens extends UnbufferedTokenStream<Token> {
  /** The parser never looks further than this, so the window is cut back once it is passed. */
  private static final int LOOKAHEAD = 2;

  Tokens(Source source) {
    super(new InterpLexer(new FoldedChars(source)));
  }

  @Override
  public void consume() {
    if (index() > Limits.TOKENS) {
      throw ParseFailure.tooMany(LT(1).getStartIndex(), "the file", Limits.TOKENS, "tokens");
    }
    Cancellation.poll();
    super.consume();
    if (numMarkers == 0 && p > LOOKAHEAD) {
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
      default -> false;
    };
  }

  /** A keyword may serve as a name, but nowhere is a name followed by a plain name. */
  boolean certainlyAtStatement() {
    return atStatementKeyword() && LA(2) == InterpLexer.NAME;
  }

  boolean atEndOfStatement() {
    return LA(1) == InterpLexer.SEMICOLON || LA(1) == Token.EOF || atStatementKeyword();
  }

  boolean atStartOfLine() {
    return index() == 0 || LT(-1).getLine() < LT(1).getLine();
  }
}
