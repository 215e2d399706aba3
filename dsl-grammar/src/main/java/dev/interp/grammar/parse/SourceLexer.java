package dev.interp.grammar.parse;

import dev.interp.grammar.source.Characters;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * The lexer, with the two rules that depend on a token's neighbours. As predicates in the grammar
 * they would take every number off ANTLR's fast path.
 */
final class SourceLexer extends InterpLexer {
  private int endOfNumber = -1;
  private @Nullable Token waiting;

  SourceLexer(CharStream text) {
    super(text);
  }

  @Override
  public Token nextToken() {
    Token token = waiting == null ? super.nextToken() : waiting;
    int type = token.getType();
    waiting = null;
    if (type == NUMBER) {
      takeFinalPoint((CommonToken) token);
      endOfNumber = Tokens.end(token);
    } else if ((type == NAME || type == Q) && token.getStartIndex() == endOfNumber) {
      // The other keywords may touch a number too, as in 0..3at, and are no factors.
      waiting = token;
      endOfNumber = -1;
      CommonToken touch = new CommonToken(token);
      touch.setType(InterpParser.TOUCH);
      touch.setStopIndex(token.getStartIndex() - 1);
      return touch;
    }
    return token;
  }

  /** The point after 1900 belongs to it, unless it begins a range. */
  private void takeFinalPoint(CommonToken number) {
    if (_input.LA(1) == '.'
        && _input.LA(2) != '.'
        && Characters.fold(number.getText())
            .chars()
            .allMatch(c -> c == '_' || (c >= '0' && c <= '9'))) {
      _input.consume();
      number.setStopIndex(number.getStopIndex() + 1);
    }
  }
}
