package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words of pasted program text, and all that is passed over between them. */
final class ListScanner {
  static final char END = '\0';
  static final String OPENERS = "([{<";
  static final String CLOSERS = ")]}>";

  private static final String DELIMITERS = " \t\n,;" + OPENERS + CLOSERS;

  // Each pattern is bounded or ends with its line, and the scan never goes back: the time is
  // linear.
  private static final String WORD = "[\\p{L}_][\\p{L}\\w.-]{0,63}+";
  private static final String TYPE =
      "\\p{L}[\\w.]{0,63}+(?:::\\w{1,63}+)?+(?:<[\\w<>, ]{1,63}>)?+(?:\\[]){0,2}+";
  private static final String TYPE_HINT = ": ?[\\w.]{1,63}+(?:\\[\\p{L}[\\w\\[\\], .]{0,63}])?+ ?=";
  private static final Pattern NAME =
      Pattern.compile(
          ("(?:" + TYPE + " {1,8}+(?=[\\p{L}_])){0,5}+")
              + ("[\"']?(" + WORD + "(?:\\(\\p{L}\\))?+)[\"']?(?:\\[[0-9]{0,9}+]){0,2}+")
              + ("[ \\t]{0,64}+(?:" + TYPE_HINT + "|:=|<-|[=:])"));
  private static final Pattern TWO_NAMES = Pattern.compile("(" + WORD + ") ?, ?(" + WORD + ") ?=");
  private static final Pattern LINE_NOISE =
      Pattern.compile(
          "(?:import|from [\\w.]{1,64}+ import) [^\\n;]*+|new \\w{1,64}+(?:\\[]){1,2}+"
              + "|>>>?+|sage:|(?:In|Out) ?\\[\\d{1,9}+](?::=|[=:])|(?<![^\\n])[-*] (?=\\()");
  private static final Pattern TITLE =
      Pattern.compile("(?![yY]\\b)\\p{L}[^\\n0-9=:(\\[{<]*+(?:[0-9]++[^\\n0-9=:(\\[{<]*+)?+\\n");
  private static final Pattern DTYPE = Pattern.compile("dtype ?= ?[\\w.'\"]{1,64}+");
  private static final Pattern CONTINUATION = Pattern.compile("\\.\\.\\.[ \\t]*+\\n++");
  private static final Pattern BACKSLASH = Pattern.compile("\\\\\\n++");
  private static final Pattern TYPED_NUMBER =
      Pattern.compile("[+-]?[0-9]++(?=LL?$)|[+-]?[0-9]++\\.[0-9]*+(?=f$)");
  private static final Pattern CELL_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]{1,8}+[!?])");
  private static final Pattern OPERAND = Pattern.compile("(?:%|//)[ \\t]*+[-+(]?[0-9]++(?!\\p{L})");
  private static final Pattern SPACED_FRACTION =
      Pattern.compile("[+-]?[0-9]++(?: ++/ *+|/ ++)[+-]?[0-9]++");

  private final String text;
  private final Matcher matcher;
  private int offset;
  private int endOfWord = -1;
  private boolean inAssignment;

  ListScanner(String source) {
    text = Characters.fold(source);
    matcher = NAME.matcher(text).useTransparentBounds(true);
  }

  /** Returns the folded text, in which every line ends with a line feed. */
  String text() {
    return text;
  }

  int offset() {
    return offset;
  }

  char peek() {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  void moveTo(int later) {
    offset = later;
  }

  boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(offset, text.length()).lookingAt();
  }

  boolean skip(Pattern pattern) {
    boolean seen = sees(pattern);
    offset = seen ? matcher.end() : offset;
    return seen;
  }

  /** Passes over the lines above the data. One that starts with y may be a header, and stays. */
  void skipTitles() {
    do {
      skipBlanks(true);
    } while (skip(TITLE));
  }

  /**
   * Passes over spaces and comments, and returns whether a line ended among them.
   *
   * @param outermost whether no bracket is open, so that prompts and imports may occur
   */
  boolean skipBlanks(boolean outermost) {
    boolean lineEnded = false;
    boolean afterWord = offset == endOfWord;
    while (true) {
      char c = peek();
      if (c == ' ' || c == '\t' || c == '\n') {
        lineEnded |= c == '\n';
        offset++;
      } else if (c == '%' || text.startsWith("//", offset)) {
        if (afterWord && !lineEnded && sees(OPERAND)) {
          throw new DataError(
              Tag.AMBIGUOUS_DATA,
              offset,
              "this may be an operator or start a comment; write the number that is meant, and"
                  + " start a comment with #");
        }
        skipLine();
      } else if (c == '#' && !sees(CELL_ERROR)) {
        skipLine();
      } else if (text.startsWith("(*", offset) || text.startsWith("/*", offset)) {
        skipPast(c == '(' ? "*)" : "*/");
      } else if (!skipNoise(c, outermost)) {
        return lineEnded;
      }
    }
  }

  private boolean skipNoise(char c, boolean outermost) {
    if (c == '.') {
      // Matlab continues a statement so; in a list that was printed, the dots stand for lost items.
      return inAssignment && skip(CONTINUATION);
    }
    if (c == '\\') {
      return skip(BACKSLASH);
    }
    return outermost
        ? (c == '>' || c == '-' || c == '*' || Character.isLetter(c)) && skip(LINE_NOISE)
        : c == 'd' && skip(DTYPE);
  }

  private void skipLine() {
    int end = text.indexOf('\n', offset);
    offset = end < 0 ? text.length() : end;
  }

  private void skipPast(String closer) {
    int end = text.indexOf(closer, offset + 2);
    if (end < 0) {
      throw new DataError(Tag.BAD_DATA, offset, "this comment is never closed");
    }
    offset = end + closer.length();
  }

  /** Returns whether something like {@code x:}, {@code int[] x =} or {@code x, y =} comes next. */
  boolean seesNames() {
    return !Numerals.isDigit(peek())
        && OPENERS.indexOf(peek()) < 0
        && (sees(NAME) || sees(TWO_NAMES));
  }

  /** Takes what {@link #seesNames} sees, and returns the names in it, or else the empty name. */
  List<String> names() {
    if (!seesNames()) {
      return List.of("");
    }
    inAssignment = true;
    offset = matcher.end();
    return IntStream.rangeClosed(1, matcher.groupCount()).mapToObj(matcher::group).toList();
  }

  /** Takes a quoted text, or all up to the next space, separator or bracket. */
  Cell word() {
    int start = offset;
    char quote = peek();
    if (quote == '"' || quote == '\'') {
      do {
        offset++;
        if (peek() == '\n' || peek() == END) {
          throw new DataError(Tag.BAD_DATA, start, "this quote is not closed on its line");
        }
      } while (peek() != quote);
      return new Cell(text.substring(start + 1, offset++).strip(), start);
    }
    skipWord();
    if (peek() == ' ') {
      int end = offset;
      offset = start;
      offset = sees(SPACED_FRACTION) ? matcher.end() : end;
      skipWord();
    }
    endOfWord = offset;
    String word = text.substring(start, offset);
    Matcher typed = TYPED_NUMBER.matcher(word);
    return new Cell(typed.lookingAt() ? typed.group() : word, start);
  }

  private void skipWord() {
    while (peek() != END && DELIMITERS.indexOf(peek()) < 0 && (peek() != '#' || sees(CELL_ERROR))) {
      offset++;
    }
  }
}
