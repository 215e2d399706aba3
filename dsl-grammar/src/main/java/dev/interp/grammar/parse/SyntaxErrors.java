package dev.interp.grammar.parse;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Words syntax errors for the user. It never repairs a statement by guessing at a token, which
 * could drop a point unnoticed; it abandons the statement.
 */
final class SyntaxErrors extends DefaultErrorStrategy {
  private static final String STATEMENT = "a statement (package, const, poly, basis or assert)";

  private static final String POINT = "a point such as (1, 2)";
  private static final String POWER = "; a power is written with ^";

  private final Tokens tokens;

  SyntaxErrors(Tokens tokens) {
    this.tokens = tokens;
  }

  @Override
  public void sync(Parser parser) {}

  @Override
  public Token recoverInline(Parser parser) {
    throw unexpected(tokens, describe(parser, parser.getExpectedTokens()));
  }

  @Override
  public void reportError(Parser parser, RecognitionException failure) {
    if (failure instanceof NoViableAltException choice
        && !choice.getStartToken().equals(choice.getOffendingToken())) {
      // Only a comma in a list is looked past.
      tokens.consume();
      boolean points = parser.getContext().getRuleIndex() == InterpParser.RULE_points;
      throw unexpected(tokens, (points ? POINT : "a number") + " or '>'");
    }
    throw unexpected(tokens, describe(parser, failure.getExpectedTokens()));
  }

  private String describe(Parser parser, IntervalSet expected) {
    int rule = parser.getContext().getRuleIndex();
    if (rule == InterpParser.RULE_statement) {
      return STATEMENT;
    }
    if (rule == InterpParser.RULE_nodes) {
      return "nodes: a list <1, 2, 3>, a range 1..3 or roots(n, g)";
    }
    if (expected.contains(InterpLexer.CLOSE_LIST)) {
      boolean first = tokens.LA(-1) == InterpLexer.OPEN_LIST;
      return !first ? "',' or '>'" : rule == InterpParser.RULE_points ? POINT : "a number";
    }
    if (expected.contains(InterpLexer.NUMBER)) {
      return "a number";
    }
    if (expected.contains(InterpLexer.NAME)) {
      return "a name";
    }
    List<String> choices = new ArrayList<>();
    for (int type : expected.toArray()) {
      choices.add(
          type == InterpLexer.STRING
              ? "a file name in double quotes"
              : parser.getVocabulary().getDisplayName(type));
    }
    String last = choices.remove(choices.size() - 1);
    return choices.isEmpty() ? last : String.join(", ", choices) + " or " + last;
  }

  /** Returns the failure for a next token that is not what was expected. */
  static ParseFailure unexpected(Tokens tokens, String expected) {
    if (tokens.certainlyAtStatement()) {
      return syntax(endOfLast(tokens), "expected " + expected + ", but the next statement begins");
    }
    Token found = tokens.LT(1);
    int offset = found.getStartIndex();
    return switch (found.getType()) {
      case Token.EOF -> syntax(endOfLast(tokens), "expected " + expected + ", but the text ends");
      case InterpLexer.ELLIPSIS -> ellipsis(found);
      case InterpLexer.UNCLOSED_COMMENT -> syntax(offset, "this comment is never closed with */");
      case InterpLexer.UNCLOSED_STRING -> syntax(offset, "this quote is not closed on its line");
      case InterpLexer.STRAY -> stray(found, expected);
      default ->
          found.getType() == InterpLexer.RANGE && lastType(tokens) == InterpLexer.COMMA
              ? ellipsis(found)
              : syntax(offset, mismatch(expected, quote(found)) + hint(tokens));
    };
  }

  static ParseFailure unfinished(Tokens tokens) {
    return syntax(endOfLast(tokens), "this statement is not finished where the next one begins");
  }

  static ParseFailure ellipsis(Token dots) {
    return ParseFailure.ofStatement(
        Tag.ELLIPSIS,
        dots.getStartIndex(),
        "Interp does not guess what '...' stands for; write out every item, or give the nodes of a"
            + " basis as a range with two dots, such as 1..10");
  }

  static ParseFailure badEncoding(int offset) {
    return ParseFailure.ofStatement(
        Tag.BAD_ENCODING, offset, "the bytes here are not UTF-8; save the file as UTF-8");
  }

  private static ParseFailure stray(Token found, String expected) {
    char c = found.getText().charAt(0);
    if (c == Characters.UNDECODED) {
      return badEncoding(found.getStartIndex());
    }
    if (c == '…' || c == '⋯') {
      return ellipsis(found);
    }
    boolean superscript = "⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(c) >= 0;
    String shown = quote(found);
    if (Character.isSurrogate(c)) {
      shown = "a character that the language does not use";
    } else if (c < ' ' || c > '~') {
      shown += String.format(Locale.ROOT, " (U+%04X)", (int) c);
    }
    return syntax(found.getStartIndex(), mismatch(expected, shown) + (superscript ? POWER : ""));
  }

  private static String hint(Tokens tokens) {
    int last = lastType(tokens);
    int next = tokens.LA(1);
    if (last == InterpLexer.TIMES && next == InterpLexer.TIMES) {
      return POWER;
    }
    boolean touching = endOfLast(tokens) == tokens.LT(1).getStartIndex();
    if (touching && last == InterpLexer.NUMBER && tokens.LT(1).getText().equals("L")) {
      return "; a number of any size is written without L";
    }
    if (last == InterpLexer.THROUGH && next == InterpLexer.OPEN_LIST) {
      return "; 'through' was taken for a name, since something is missing before it";
    }
    boolean product =
        (last == InterpLexer.NUMBER || last == InterpLexer.CLOSE)
            && (next == InterpLexer.NAME || next == InterpLexer.OPEN);
    return touching && product ? "; a product is written with *, and a list with commas" : "";
  }

  private static String mismatch(String expected, String found) {
    return "expected " + expected + ", but found " + found;
  }

  private static String quote(Token token) {
    return "'" + Characters.clip(token.getText()) + "'";
  }

  private static int lastType(Tokens tokens) {
    return tokens.index() == 0 ? Token.INVALID_TYPE : tokens.LA(-1);
  }

  private static int endOfLast(Tokens tokens) {
    return tokens.index() == 0 ? 0 : tokens.LT(-1).getStopIndex() + 1;
  }

  private static ParseFailure syntax(int offset, String reason) {
    return ParseFailure.ofStatement(Tag.SYNTAX, offset, reason);
  }
}
