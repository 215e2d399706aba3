package dev.interp.cli.lsp;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Span;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits a text into words, however unfinished it is. A keyword may serve as a name, and does so
 * wherever an operand is due.
 */
final class Lexemes implements Iterator<Lexemes.Word> {
  /** The keywords that start a statement. */
  static final List<String> STATEMENTS =
      List.of("poly", "basis", "field", "const", "assert", "private", "package");

  /** The keywords that follow {@code over}. */
  static final List<String> FIELDS = List.of("Q", "GF");

  /** The other keywords. */
  static final List<String> CLAUSES =
      List.of(
          "mod", "over", "through", "from", "values", "degree", "on", "at", "bitreversed", "in");

  /** The keywords that no operand follows. */
  private static final Set<String> COMPLETE = Set.of("private", "over", "q", "gf", "bitreversed");

  private static final Pattern WORD =
      Pattern.compile(
          """
            (?<comment> (?://|\\#) [^\\n]*+ | /\\* (?s:.*?) (?:\\*/|\\z) )
          | (?<string> " [^"\\n]*+ "? )
          | (?<number> 0x [0-9a-f_]++ | 0b [01_]++
              | [0-9] [0-9_]*+ (?:\\.(?!\\.) [0-9_]*+)? (?:e [+-]? [0-9_]++)? )
          | (?<name> [\\p{L}_] [\\p{L}\\p{M}\\p{Nd}_]*+ )
          | \\S
          """,
          Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

  private static final Pattern REST_OF_A_FIELD =
      Pattern.compile(
          "(?i)[ \\t]+[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*+\\s*+(?:\\(\\s*+\\w++\\s*+\\)\\s*+)?mod\\b");

  enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    STRING,
    COMMENT,
    SIGN
  }

  /**
   * A word, with look-alike characters folded to ASCII.
   *
   * @param wantsOperand whether an operand or a name is due after it
   */
  record Word(Kind kind, String text, Span span, boolean wantsOperand) {
    /** Stands before the first word. */
    static final Word START = new Word(Kind.SIGN, ";", new Span(0, 0), false);

    /** Returns whether this is the given keyword or sign. */
    boolean is(String spelling) {
      return (kind == Kind.KEYWORD || kind == Kind.SIGN) && text.equalsIgnoreCase(spelling);
    }

    /** Returns whether this is a keyword that a new name follows. */
    boolean declaresName() {
      return is("const") || is("poly") || is("basis") || is("field");
    }
  }

  private final String text;
  private final Matcher matcher;
  private Word last = Word.START;
  private boolean found;

  Lexemes(String text) {
    this.text = Characters.fold(text);
    matcher = WORD.matcher(this.text);
    found = matcher.find();
  }

  @Override
  public boolean hasNext() {
    return found;
  }

  @Override
  public Word next() {
    Word word = classify(matcher.group(), new Span(matcher.start(), matcher.end()));
    if (word.kind() != Kind.COMMENT) {
      last = word;
    }
    found = matcher.find();
    return word;
  }

  private Word classify(String word, Span span) {
    if (matcher.start("comment") >= 0) {
      return new Word(Kind.COMMENT, word, span, last.wantsOperand());
    } else if (matcher.start("string") >= 0) {
      return new Word(Kind.STRING, word, span, false);
    } else if (matcher.start("number") >= 0) {
      return new Word(Kind.NUMBER, word, span, false);
    } else if (matcher.start("name") < 0) {
      return new Word(Kind.SIGN, word, span, !")]}>;".contains(word));
    }
    String lower = word.toLowerCase(Locale.ROOT);
    return isKeyword(lower, span)
        ? new Word(Kind.KEYWORD, word, span, !COMPLETE.contains(lower))
        : new Word(Kind.NAME, word, span, false);
  }

  private boolean isKeyword(String lower, Span span) {
    if (lower.equals("field")) {
      // It is a name wherever it can be one, even at the start of a line or in 2field.
      boolean isFactor = last.kind() == Kind.NUMBER && last.span().end() == span.start();
      return (!last.wantsOperand() && !isFactor)
          || REST_OF_A_FIELD.matcher(text).region(span.end(), text.length()).lookingAt();
    }
    if (STATEMENTS.contains(lower)) {
      // At the start of a line, it ends a statement that was left unfinished.
      return !last.wantsOperand() || text.substring(last.span().end(), span.start()).contains("\n");
    }
    return last.is("over")
        ? FIELDS.stream().anyMatch(lower::equalsIgnoreCase)
        : !last.wantsOperand() && CLAUSES.contains(lower);
  }
}
