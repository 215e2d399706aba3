package dev.interp.grammar.parse;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/**
 * Catches Python's {@code n*(n+1)//2}, whose division is a comment here.
 *
 * <p>A comment right after an operand is suspect if it reads as code: it begins with an expression,
 * what comes next may follow that operand, and the file gives all its names a meaning. With no
 * space on either side of the slashes that is an error, and otherwise a warning. What touches the
 * slashes and plainly computes is an error whatever its names.
 */
final class FloorDivisions {
  private static final String EXACT = "divide with /, which is exact and does not round";
  private static final String CALLED = "(";

  /** A number and an operator, as in 2*m and 2 % M, but not in 1-indexed or 100% sure. */
  private static final Pattern ARITHMETIC = Pattern.compile("[0-9]++(?: *+[*+/]| ++[-%]|%\\S)");

  /** A comment that reads as code if all of {@code names} have a meaning. */
  private record Suspect(int offset, boolean touches, Set<String> names) {}

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final Set<String> meanings = new HashSet<>();
  private final List<Suspect> undecided = new ArrayList<>();

  FloorDivisions(Tokens tokens, Diagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  /** An argument has no use for a comment, so there the slashes are always refused. */
  static void refuseInArgument(Source argument) {
    int offset = Characters.fold(argument.text()).split("#", 2)[0].indexOf("//");
    if (offset >= 0) {
      throw ParseFailure.syntax(offset, "'//' is no operator; " + EXACT).with(fix(offset));
    }
  }

  void noteNumber(String name) {
    meanings.add(name);
  }

  void noteFunction(String name) {
    meanings.add(name + CALLED);
  }

  /** Looks at what follows the operand just read, which the tokens of {@code follow} may. */
  void afterOperand(Supplier<IntervalSet> follow) {
    int slashes = tokens.endOfLast();
    while (isBlank(slashes)) {
      slashes++;
    }
    if (tokens.charAt(slashes) != '/' || tokens.charAt(slashes + 1) != '/') {
      return;
    }
    int end = slashes;
    while (tokens.charAt(end) != '\n') {
      end++;
    }
    Span comment = new Span(slashes + 2, end);
    Optional<Span> divisor = divisor(comment, follow);
    if (divisor.isEmpty()) {
      return;
    }
    boolean touches = slashes == tokens.endOfLast() && !isBlank(comment.start());
    String words = Characters.fold(tokens.source.text().substring(comment.start(), end));
    if (touches && ARITHMETIC.matcher(words).lookingAt()) {
      throw error(slashes);
    }
    Suspect suspect = new Suspect(slashes, touches, names(comment, divisor.get()));
    if (!meanings.containsAll(suspect.names())) {
      if (undecided.size() < Limits.STATEMENTS) {
        undecided.add(suspect);
      }
    } else if (touches) {
      throw error(slashes);
    } else {
      diagnostics.add(warning(slashes));
    }
  }

  /** Reports the comments whose names were declared further down. */
  void finish() {
    for (Suspect suspect : undecided) {
      if (meanings.containsAll(suspect.names())) {
        int offset = suspect.offset();
        diagnostics.add(suspect.touches() ? error(offset).in(tokens.source) : warning(offset));
      }
    }
  }

  private boolean isBlank(int offset) {
    return tokens.charAt(offset) == ' ' || tokens.charAt(offset) == '\t';
  }

  /** Returns the expression that begins the comment, if the statement could go on after it. */
  private Optional<Span> divisor(Span comment, Supplier<IntervalSet> follow) {
    Tokens words = new Tokens(tokens.source, comment);
    boolean numeric = words.LA(1) == InterpLexer.NUMBER;
    try {
      TreeBuilder.of(words).expression();
    } catch (ParseFailure unfinished) {
      // As in n//2 + with the rest on the next line.
      boolean breaksOff =
          words.LA(1) == Token.EOF && "+-*(".indexOf(words.charAt(words.endOfLast() - 1)) >= 0;
      return numeric && breaksOff ? Optional.of(comment) : Optional.empty();
    }
    // A remainder, or the backslash that continues a line of Python.
    boolean foreign =
        words.charAt(words.LT(1).getStartIndex()) == (words.LA(2) == Token.EOF ? '\\' : '%');
    boolean goesOn =
        words.LA(1) == Token.EOF
            || words.LA(1) == InterpLexer.SEMICOLON
            || words.certainlyAtStatement()
            || foreign
            || follow.get().contains(words.LA(1));
    return goesOn ? Optional.of(new Span(comment.start(), words.endOfLast())) : Optional.empty();
  }

  /** Returns the names that the comment uses. Past the divisor, a keyword is taken as one. */
  private Set<String> names(Span comment, Span divisor) {
    Set<String> names = new HashSet<>();
    Set<String> bound = new HashSet<>();
    Tokens words = new Tokens(tokens.source, comment);
    while (words.LA(1) != Token.EOF && names.size() + bound.size() < Limits.STATEMENTS) {
      Token word = words.LT(1);
      boolean within = word.getStartIndex() < divisor.end();
      if (!within && words.certainlyAtStatement()) {
        break;
      }
      String text = Characters.fold(word.getText());
      boolean keyword =
          text.matches("[a-zA-Z]+") && !(word.getType() == InterpLexer.IN && !bound.isEmpty());
      if (words.LA(2) == InterpLexer.IN && words.lastType() == InterpLexer.OPEN) {
        bound.add(text);
      } else if (word.getType() == InterpLexer.NAME || (within && keyword)) {
        if (words.LA(2) != InterpLexer.OPEN) {
          names.add(text);
        } else if (!text.equalsIgnoreCase("sum") && !text.equalsIgnoreCase("binomial")) {
          names.add(text + CALLED);
        }
      }
      words.consume();
    }
    names.removeAll(bound);
    return names;
  }

  private static ParseFailure error(int offset) {
    return ParseFailure.syntax(
            offset,
            "'//' starts a comment, so this division would be lost; "
                + EXACT
                + ", or start a comment with #")
        .with(fix(offset));
  }

  private Diagnostic warning(int offset) {
    return Diagnostic.at(
            Tag.SUSPECT_COMMENT,
            tokens.source.at(offset),
            "'//' starts a comment, so nothing is divided here; "
                + EXACT
                + ", or start the comment with #")
        .with(Optional.of(fix(offset)));
  }

  private static Fix fix(int offset) {
    return Fix.replace("Divide with /", offset, offset + 2, "/");
  }
}
