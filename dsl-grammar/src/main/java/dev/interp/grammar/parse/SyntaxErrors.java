package dev.interp.grammar.parse;

import static dev.interp.grammar.parse.ParseFailure.syntax;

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
  private static final String STATEMENT =
      "a statement (package, const, poly, basis, field or assert)";

  private static final String POINT = "a point such as (1, 2)";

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
      throw unexpected(tokens, (points ? POINT : "a number") + " or " + closer(parser));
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
      return inList((TreeBuilder) parser);
    }
    if (expected.contains(InterpLexer.OPEN_LIST) && expected.contains(InterpLexer.STRING)) {
      boolean points = tokens.lastType() == InterpLexer.THROUGH;
      return (points ? "a list such as <(1, 4), (2, 9)>" : "a list such as <4, 9, 16>")
          + " or a file name in double quotes";
    }
    if (expected.contains(InterpLexer.NUMBER)) {
      return "a number";
    }
    if (expected.contains(InterpLexer.NAME)) {
      return "a name";
    }
    List<String> choices = new ArrayList<>();
    for (int type : expected.toArray()) {
      choices.add(parser.getVocabulary().getDisplayName(type));
    }
    String last = choices.remove(choices.size() - 1);
    return choices.isEmpty() ? last : String.join(", ", choices) + " or " + last;
  }

  /** Returns what may follow the last item of the current list, or its opening bracket. */
  static String inList(TreeBuilder parser) {
    if (!parser.getTokenStream().LT(-1).equals(parser.listOpener())) {
      return "',' or " + closer(parser);
    }
    return parser.getContext().getRuleIndex() == InterpParser.RULE_points ? POINT : "a number";
  }

  private static String closer(Parser parser) {
    return InterpParser.VOCABULARY.getDisplayName(
        TreeBuilder.closerOf(((TreeBuilder) parser).listOpener()));
  }

  /** Returns the failure for a next token that is not what was expected. */
  static ParseFailure unexpected(Tokens tokens, String expected) {
    if (tokens.certainlyAtStatement()) {
      return syntax(tokens.endOfLast(), "expected " + expected + ", but the next statement begins");
    }
    Token found = tokens.LT(1);
    int offset = found.getStartIndex();
    return switch (found.getType()) {
      case Token.EOF -> syntax(tokens.endOfLast(), "expected " + expected + ", but the text ends");
      case InterpLexer.ELLIPSIS -> ellipsis(found);
      case InterpLexer.UNCLOSED_COMMENT -> syntax(offset, "this comment is never closed with */");
      case InterpLexer.UNCLOSED_STRING -> syntax(offset, "this quote is not closed on its line");
      case InterpLexer.STRAY -> stray(tokens, expected);
      default ->
          found.getType() == InterpLexer.RANGE && tokens.lastType() == InterpLexer.COMMA
              ? ellipsis(found)
              : Respellings.of(tokens, expected, quote(found));
    };
  }

  static ParseFailure unfinished(Tokens tokens) {
    return syntax(tokens.endOfLast(), "this statement is not finished where the next one begins");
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

  private static ParseFailure stray(Tokens tokens, String expected) {
    Token found = tokens.LT(1);
    char c = found.getText().charAt(0);
    if (c == Characters.UNDECODED) {
      return badEncoding(found.getStartIndex());
    }
    if (c == '…' || c == '⋯') {
      return ellipsis(found);
    }

    String shown = quote(found);
    if (Character.isSurrogate(c)) {
      shown = "a character that the language does not use";
    } else if (c < ' ' || c > '~') {
      shown += String.format(Locale.ROOT, " (U+%04X)", (int) c);
    }
    return Respellings.of(tokens, expected, shown);
  }

  private static String quote(Token token) {
    return "'" + Characters.clip(token.getText()) + "'";
  }
}
