package dev.interp.grammar.parse;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Fix;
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
import java.util.Objects;
import java.util.Optional;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.misc.IntervalSet;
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
  private @Nullable Token listOpener;
  private @Nullable Diagnostics warnings;
  private @Nullable FloorDivisions floorDivisions;

  TreeBuilder(TokenStream tokens) {
    super(tokens);
    this.tokens = (Tokens) tokens;
  }

  /** Returns a parser that builds no parse tree and gives up at the first error. */
  static InterpParser of(Tokens tokens) {
    InterpParser parser = new InterpParser(tokens);
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new SyntaxErrors(tokens));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    return parser;
  }

  /** Makes the parser look out for text that is well formed but probably means something else. */
  void watch(FloorDivisions divisions, Diagnostics diagnostics) {
    floorDivisions = divisions;
    warnings = diagnostics;
  }

  void noteNumber(Expression declared) {
    if (floorDivisions != null && declared instanceof Name name) {
      floorDivisions.noteNumber(name.text());
    }
  }

  void noteFunction(Name name) {
    if (floorDivisions != null) {
      floorDivisions.noteFunction(name.text());
    }
  }

  void watchForFloorDivision() {
    if (floorDivisions != null) {
      floorDivisions.afterOperand(this::followOfLastRule);
    }
  }

  private IntervalSet followOfLastRule() {
    RuleTransition call = (RuleTransition) getATN().states.get(getState()).transition(0);
    return getATN().getExpectedTokens(call.followState.stateNumber, getContext());
  }

  void watchForMissingComma() {
    if (warnings != null) {
      MissingCommas.watch(tokens, warnings);
    }
  }

  void beginStatement() {
    nesting = 0;
    statementStart = offset(tokens.LT(1));
    isPrivate = false;
    declared = null;
    tokens.markField();
  }

  /** Returns the current statement as far as it has been read. */
  Span statementSpan() {
    return new Span(statementStart, tokens.endOfLast());
  }

  void markPrivate() {
    isPrivate = true;
    tokens.markField();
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

  void refuseSecondVariable() {
    if (tokens.LA(1) == InterpLexer.COMMA) {
      throw ParseFailure.syntax(
          offset(tokens.LT(1)),
          "a polynomial has one variable; make the others constants, or declare a field and"
              + " interpolate at run time");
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

  static Definition dataFile(Token string, Optional<Expression> first) {
    String quoted = string.getText();
    int undecoded = quoted.indexOf(Characters.UNDECODED);
    if (undecoded >= 0) {
      throw SyntaxErrors.badEncoding(offset(string) + undecoded);
    }
    return new Definition.DataFile(offset(string), quoted.substring(1, quoted.length() - 1), first);
  }

  void markPastedPoints() {
    PastedLists.markPoints(tokens);
  }

  void markPastedValues() {
    PastedLists.markValues(tokens);
  }

  Definition pasted(Token start, Optional<Expression> first) {
    Span span = PastedLists.rest(tokens, start);
    if (floorDivisions != null && tokens.lastType() == InterpLexer.CLOSE) {
      // An array can be divided as a whole.
      floorDivisions.afterOperand(() -> IntervalSet.of(InterpLexer.DEGREE));
    }
    return new Definition.Pasted(span, first);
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
          case InterpLexer.TIMES, InterpParser.TOUCH -> Operator.TIMES;
          default -> Operator.DIVIDE;
        };
    List<Link> extended = links == null ? new ArrayList<>() : links;
    extended.add(new Link(operator, counted(operand)));
    return extended;
  }

  /** In 1/2x and 2^3x, people disagree on what x multiplies. */
  void requireCoefficient(Expression first, @Nullable List<Link> links) {
    Link last = links == null ? new Link(Operator.TIMES, first) : links.get(links.size() - 1);
    Expression coefficient = last.operand();
    while (coefficient instanceof Expression.Negation negation) {
      coefficient = negation.operand();
    }
    if (last.operator() == Operator.DIVIDE || !(coefficient instanceof Expression.Literal)) {
      int at = tokens.endOfLast();
      String readings =
          last.operator() == Operator.DIVIDE ? "1/2*x or 1/(2*x)" : "2^3*x or 2^(3*x)";
      throw ParseFailure.syntax(
              at, "this product can be read in two ways; write it with *, as in " + readings)
          .with(Fix.insert("Multiply with *", at, "*"));
    }
  }

  Expression chain(int offset, Expression first, @Nullable List<Link> links) {
    return links == null ? first : counted(new Chain(offset, first, links));
  }

  Expression call(Name function, List<Expression> arguments) {
    return counted(new Call(function, arguments));
  }

  /** A poly may be called "sum" too, but has only one argument. */
  void refuseForeignSum(Name function) {
    if (ForeignSums.isSum(function.text())
        && tokens.LA(1) != InterpLexer.IN
        && tokens.LA(1) != InterpLexer.CLOSE) {
      throw ForeignSums.refuse(tokens, function.offset());
    }
  }

  Expression sum(
      Name function, Expression variable, Expression from, Expression to, Expression body) {
    if (!function.text().equalsIgnoreCase("sum") || !(variable instanceof Name name)) {
      throw ParseFailure.ofStatement(
          Tag.SYNTAX, function.offset(), "'in' belongs in a sum, written sum(i in a..b, e)");
    }
    return counted(new Expression.Sum(function.offset(), name, from, to, body));
  }

  void beginList(Token opener) {
    listOpener = opener;
  }

  /** Returns the bracket that opened the current list; lists do not nest. */
  Token listOpener() {
    return Objects.requireNonNull(listOpener);
  }

  static int closerOf(Token opener) {
    return switch (opener.getType()) {
      case InterpLexer.OPEN_LIST -> InterpLexer.CLOSE_LIST;
      case InterpLexer.OPEN_SQUARE -> InterpLexer.CLOSE_SQUARE;
      case InterpLexer.OPEN_CURLY -> InterpLexer.CLOSE_CURLY;
      default -> InterpLexer.CLOSE;
    };
  }

  void requireCloser(Token opener) {
    int closer = closerOf(opener);
    if (tokens.LA(1) != closer) {
      throw SyntaxErrors.unexpected(
          tokens,
          opener.equals(listOpener)
              ? SyntaxErrors.inList(this)
              : getVocabulary().getDisplayName(closer));
    }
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
