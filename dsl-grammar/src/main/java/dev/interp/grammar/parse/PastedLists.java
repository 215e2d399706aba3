package dev.interp.grammar.parse;

import dev.interp.grammar.source.Span;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;

/**
 * Tells the lists of other systems, such as {@code [1 4; 2 9]} and {@code np.array([4, 9])}, from
 * the language's own by how they begin. Only their extent is found here; they are read as data.
 */
final class PastedLists {
  private PastedLists() {}

  /** Marks the next token if it begins pasted points. Ours are a list of pairs, without keys. */
  static void markPoints(Tokens tokens) {
    boolean inList =
        tokens.LA(1) == InterpLexer.OPEN_SQUARE || tokens.LA(1) == InterpLexer.OPEN_CURLY;
    if (inList
        && (isOpener(tokens, 2)
            ? isKey(tokens, 3) || areNumbers(tokens, 3, 3)
            : isKey(tokens, 2) || areNumbers(tokens, 2, 1))) {
      mark(tokens);
    } else {
      markValues(tokens);
    }
  }

  /** Marks the next token if it begins a tuple, a call or an assignment. */
  static void markValues(Tokens tokens) {
    if (tokens.LA(1) == InterpLexer.OPEN || (tokens.LA(1) == InterpLexer.NAME && leadsOn(tokens))) {
      mark(tokens);
    }
  }

  /** Consumes what follows {@code first}, up to the degree or the next statement. */
  static Span rest(Tokens tokens, Token first) {
    while (tokens.LA(1) != Token.EOF
        && tokens.LA(1) != InterpLexer.DEGREE
        && !tokens.atStatementKeyword()
        // In data this would start a comment, and a remainder would be lost.
        && firstChar(tokens, 1) != '%') {
      tokens.consume();
    }
    return new Span(first.getStartIndex(), tokens.endOfLast());
  }

  private static void mark(Tokens tokens) {
    ((CommonToken) tokens.LT(1)).setType(InterpParser.PASTED);
  }

  /** A file's name that lacks its quotes does not. */
  private static boolean leadsOn(Tokens tokens) {
    return tokens.LA(2) == InterpLexer.ASSIGN
        || tokens.LA(firstChar(tokens, 2) == '.' ? 4 : 2) == InterpLexer.OPEN;
  }

  private static boolean isOpener(Tokens tokens, int distance) {
    return "([{".indexOf(firstChar(tokens, distance)) >= 0;
  }

  /**
   * Returns whether {@code count} plain numbers, with commas between them, begin this far ahead.
   */
  private static boolean areNumbers(Tokens tokens, int distance, int count) {
    int digits = tokens.isSign(distance) ? distance + 1 : distance;
    return tokens.LA(digits) == InterpLexer.NUMBER
        && (count == 1
            || (tokens.LA(digits + 1) == InterpLexer.COMMA
                && areNumbers(tokens, digits + 2, count - 1)));
  }

  private static boolean isKey(Tokens tokens, int distance) {
    return "\"'".indexOf(firstChar(tokens, distance)) >= 0
        || firstChar(tokens, distance + 1) == ':';
  }

  private static char firstChar(Tokens tokens, int distance) {
    return tokens.charAt(tokens.LT(distance).getStartIndex());
  }
}
