package dev.interp.grammar.parse;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Definition;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Call;
import dev.interp.grammar.tree.Expression.Chain;
import dev.interp.grammar.tree.Expression.Link;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.grammar.tree.Expression.Operator;
import dev.interp.grammar.tree.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.jspecify.annotations.Nullable;

/** The generated parser's base class: makes the tree's nodes and keeps the tree within limits. */
abstract class TreeBuilder extends Parser {
  private final Tokens tokens;
  private final Map<String, String> spellings = new HashMap<>();
  private int parts;
  private int nesting;
  private int statementStart;
  private boolean isPrivate;
  private @Nullable Name declared;

  TreeBuilder(TokenStream tokens) {
    super(tokens);
    this.tokens = (Tokens) tokens;
  }

  void beginStatement() {
    nesting = 0;
    statementStart = offset(tokens.LT(1));
    isPrivate = false;
    declared = null;
  }

  /** Returns the current statement as far as it has been read. */
  Span statementSpan() {
    return new Span(statementStart, tokens.LT(-1).getStopIndex() + 1);
  }

  void markPrivate() {
    isPrivate = true;
  }

  boolean isPrivate() {
    return isPrivate;
  }

  /** Returns the name that the current statement declares, if the parser got that far. */
  Optional<Name> declared() {
    return Optional.ofNullable(declared);
  }

  Name declare(Name name) {
    declared = name;
    return name;
  }

  void descend() {
    if (nesting++ > Limits.NESTING) {
      throw ParseFailure.ofStatement(
          Tag.LIMIT_EXCEEDED,
          offset(tokens.LT(1)),
          "brackets, signs and exponents are nested deeper than the limit of "
              + Limits.NESTING
              + " levels");
    }
  }

  void ascend() {
    nesting--;
  }

  /** Keeps an unfinished statement from taking the next one's keyword for a name. */
  void refuseStartOfStatement() {
    if (tokens.certainlyAtStatement()) {
      throw SyntaxErrors.unfinished(tokens);
    }
  }

  static int offset(Token token) {
    return token.getStartIndex();
  }

  Name name(Token word) {
    if (word.getStopIndex() - offset(word) >= Limits.NAME_LENGTH) {
      throw nameTooLong(offset(word));
    }
    String text = Characters.fold(word.getText());
    String shared = spellings.putIfAbsent(text, text);
    if (spellings.size() > Limits.STATEMENTS) {
      throw ParseFailure.tooMany(offset(word), "the file", Limits.STATEMENTS, "different names");
    }
    return counted(new Name(offset(word), shared == null ? text : shared));
  }

  static void extendPath(StringBuilder path, Name part) {
    path.append(path.isEmpty() ? "" : ".").append(part.text());
    if (path.length() > Limits.NAME_LENGTH) {
      throw nameTooLong(part.offset());
    }
  }

  private static ParseFailure nameTooLong(int offset) {
    return ParseFailure.ofStatement(
        Tag.LIMIT_EXCEEDED,
        offset,
        "the name is longer than the limit of " + Limits.NAME_LENGTH + " characters");
  }

  static Definition dataFile(Token string) {
    String quoted = string.getText();
    int undecoded = quoted.indexOf(Characters.UNDECODED);
    if (undecoded >= 0) {
      throw SyntaxErrors.badEncoding(offset(string) + undecoded);
    }
    return new Definition.DataFile(offset(string), quoted.substring(1, quoted.length() - 1));
  }

  static Optional<Expression> oneDegree(Optional<Expression> first, Optional<Expression> second) {
    if (first.isPresent() && second.isPresent()) {
      throw ParseFailure.ofStatement(
          Tag.SYNTAX, second.get().offset(), "the degree is given twice");
    }
    return first.isPresent() ? first : second;
  }

  Expression literal(Token number) {
    return counted(new Expression.Literal(offset(number), number.getStopIndex() + 1));
  }

  Expression bracketed(Expression inner) {
    return counted(inner);
  }

  Expression signed(Token sign, Expression operand) {
    boolean minus = sign.getType() == InterpLexer.MINUS;
    return counted(minus ? new Expression.Negation(offset(sign), operand) : operand);
  }

  Expression power(int offset, Expression base, Expression exponent) {
    return counted(new Expression.Power(offset, base, exponent));
  }

  List<Link> link(@Nullable List<Link> links, Token symbol, Expression operand) {
    Operator operator =
        switch (symbol.getType()) {
          case InterpLexer.PLUS -> Operator.PLUS;
          case InterpLexer.MINUS -> Operator.MINUS;
          case InterpLexer.TIMES -> Operator.TIMES;
          default -> Operator.DIVIDE;
        };
    List<Link> extended = links == null ? new ArrayList<>() : links;
    extended.add(new Link(operator, counted(operand)));
    return extended;
  }

  Expression chain(int offset, Expression first, @Nullable List<Link> links) {
    return links == null ? first : counted(new Chain(offset, first, links));
  }

  Expression call(Name function, List<Expression> arguments) {
    return counted(new Call(function, arguments));
  }

  Expression sum(
      Name function, Expression variable, Expression from, Expression to, Expression body) {
    if (!function.text().equalsIgnoreCase("sum") || !(variable instanceof Name name)) {
      throw ParseFailure.ofStatement(
          Tag.SYNTAX, function.offset(), "'in' belongs in a sum, written sum(i in a..b, e)");
    }
    return counted(new Expression.Sum(function.offset(), name, from, to, body));
  }

  static void append(List<Expression> items, Expression item) {
    if (items.size() == Limits.WORD_PRIME_NODES) {
      throw ParseFailure.tooMany(item.offset(), "the list", Limits.WORD_PRIME_NODES, "items");
    }
    items.add(item);
  }

  Nodes roots(Expression nodes) {
    Expression last = nodes;
    Optional<Expression> shift = Optional.empty();
    if (nodes instanceof Chain product) {
      List<Link> before = product.links().subList(0, product.links().size() - 1);
      Link link = product.links().get(before.size());
      if (link.operator() == Operator.TIMES) {
        last = link.operand();
        shift =
            Optional.of(chain(product.offset(), product.first(), before.isEmpty() ? null : before));
      }
    }
    if (last instanceof Call call && call.isBuiltIn("roots")) {
      return new Nodes.Roots(
          call.offset(), shift, call.arguments().get(0), call.arguments().get(1));
    }
    if (tokens.LA(1) == InterpLexer.ELLIPSIS) {
      throw SyntaxErrors.ellipsis(tokens.LT(1));
    }
    throw ParseFailure.ofStatement(
        Tag.SYNTAX,
        nodes.offset(),
        "expected nodes: a list <1, 2, 3>, a range 1..3, roots(n, g) or c * roots(n, g)");
  }

  private <T extends Expression> T counted(T part) {
    if (++parts > Limits.EXPRESSION_PARTS) {
      throw ParseFailure.tooMany(
          part.offset(), "the file", Limits.EXPRESSION_PARTS, "numbers, names and operators");
    }
    return part;
  }
}
