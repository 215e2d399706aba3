package dev.interp.grammar.parse;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.FieldClause;
import dev.interp.grammar.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.v4.runtime.Token;

/** Parses a source, reporting the first syntax error of each statement. */
public final class SourceParser {
  private static final String ANTLR_HEADER = "token literal names:";

  private final Source source;
  private final Diagnostics diagnostics;
  private final Tokens tokens;
  private final InterpParser parser;

  private SourceParser(Source source, int start, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
    tokens = new Tokens(source, new Span(start, source.text().length()));
    parser = TreeBuilder.of(tokens);
  }

  /** Returns the statements; none if the source is not Interp text or is past a limit on size. */
  public static List<Statement> statements(Source source, Diagnostics diagnostics) {
    if (!source.requireText(diagnostics)) {
      return List.of();
    }
    if (source.text().startsWith(ANTLR_HEADER)) {
      diagnostics.error(
          Tag.ANTLR_FILE,
          source.at(0),
          "this .interp file was written by ANTLR and is not Interp source; leave it out");
      return List.of();
    }
    SourceParser reader = new SourceParser(source, 0, diagnostics);
    try {
      return reader.allStatements();
    } catch (ParseFailure failure) {
      reader.report(failure);
      return List.of();
    }
  }

  /** Parses a source that holds one expression and nothing else. */
  public static Optional<Expression> expression(Source source, Diagnostics diagnostics) {
    return whole(source, diagnostics, parser -> parser.expression().value);
  }

  /** Parses a source that holds one field, such as {@code mod 7}, and nothing else. */
  public static Optional<FieldClause> field(Source source, Diagnostics diagnostics) {
    return whole(source, diagnostics, parser -> parser.field().value);
  }

  /** Returns the place of a whole expression of {@code source}, such as an item of a list. */
  public static Span spanOf(Expression expression, Source source) {
    SourceParser reader = new SourceParser(source, expression.offset(), new Diagnostics());
    reader.parser.expression();
    return new Span(expression.offset(), reader.tokens.endOfLast());
  }

  private static <T> Optional<T> whole(
      Source source, Diagnostics diagnostics, Function<InterpParser, T> rule) {
    if (!source.requireText(diagnostics)) {
      return Optional.empty();
    }
    SourceParser reader = new SourceParser(source, 0, diagnostics);
    try {
      FloorDivisions.refuseInArgument(source);
      T value = rule.apply(reader.parser);
      if (reader.tokens.LA(1) != Token.EOF) {
        throw SyntaxErrors.unexpected(reader.tokens, "an operator or nothing more");
      }
      return Optional.of(value);
    } catch (ParseFailure failure) {
      reader.report(failure);
      return Optional.empty();
    }
  }

  private List<Statement> allStatements() {
    FloorDivisions floorDivisions = new FloorDivisions(tokens, diagnostics);
    parser.watch(floorDivisions, diagnostics);
    List<Statement> statements = new ArrayList<>();
    while (tokens.LA(1) != Token.EOF) {
      if (diagnostics.isFull()) {
        return List.of();
      }
      if (tokens.LA(1) == InterpLexer.SEMICOLON) {
        tokens.consume();
      } else if (statements.size() < Limits.STATEMENTS) {
        nextStatement().ifPresent(statements::add);
      } else {
        int offset = tokens.LT(1).getStartIndex();
        throw ParseFailure.tooMany(offset, "the file", Limits.STATEMENTS, "statements");
      }
    }
    floorDivisions.finish();
    return List.copyOf(statements);
  }

  private Optional<Statement> nextStatement() {
    parser.beginStatement();
    try {
      Statement statement = parser.statement().value;
      // What strays on the same line is part of this statement, whose meaning is then in doubt.
      if (!tokens.atEndOfStatement() && !tokens.atStartOfLine()) {
        throw SyntaxErrors.unexpected(tokens, "the end of the statement");
      }
      return Optional.of(statement);
    } catch (ParseFailure failure) {
      if (failure.endsSource) {
        throw failure;
      }
      report(failure);
      skipToNextStatement();
      return parser.declared().map(name -> new Statement.Broken(name, parser.statementSpan()));
    }
  }

  /** A failure at a statement's keyword comes after consuming it, so this cannot stall. */
  private void skipToNextStatement() {
    while (tokens.LA(1) != Token.EOF && !atLikelyStatement()) {
      tokens.consume();
    }
  }

  private boolean atLikelyStatement() {
    return tokens.atStatementKeyword()
        && (tokens.certainlyAtStatement()
            || tokens.atStartOfLine()
            || tokens.LA(-1) == InterpLexer.SEMICOLON);
  }

  private void report(ParseFailure failure) {
    diagnostics.add(failure.in(source));
  }
}
