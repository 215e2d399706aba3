package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Note.Doubt;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The words of pasted program text, and all that is passed over between them. */
final class ListScanner {
  static final char END = '\0';
  static final String OPENERS = "([{<";
  static final String CLOSERS = ")]}>";

  private static final String NOT_RUN =
      "; a data file is not run, so write the numbers that are meant, or start a comment with #";
  private static final String DELIMITERS = " \t\n,;" + OPENERS + CLOSERS;

  // Each pattern, here and in Dialects, is bounded or ends with its line, and the scan never goes
  // back: the time is linear.
  private static final Pattern TITLE =
      Pattern.compile("(?![yY]\\b)\\p{L}[^\\n0-9=:(\\[{<]*+(?:[0-9]++[^\\n0-9=:(\\[{<]*+)?+\\n");
  private static final Pattern DTYPE = Pattern.compile("dtype ?= ?[\\w.'\"]{1,64}+");
  private static final Pattern CONTINUATION = Pattern.compile("\\.\\.\\.[ \\t]*+\\n++");
  private static final Pattern BACKSLASH = Pattern.compile("\\\\\\n++");
  private static final Pattern TYPED_NUMBER =
      Pattern.compile("[+-]?[0-9]++(?=LL?$)|[+-]?[0-9]++\\.[0-9]*+(?=f$)");
  private static final Pattern CELL_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]{1,8}+[!?])");
  private static final Pattern OPERAND = Pattern.compile("(?:%|//)[ \\t]*+[-+(]?[0-9]++(?!\\p{L})");

  /** After a list: a sign, and the rest of its statement. */
  private static final Pattern OPERATION =
      Pattern.compile(
          "[ \\t]*+(?:\\\\\\n++[ \\t]*+)?(//|%/?%|%)[ \\t]*+([-+(\\p{L}\\w][^\\n#;]{0,999}+)");

  /** Two words in a row, or an ordinal or a unit, are no arithmetic. */
  private static final Pattern PROSE =
      Pattern.compile("[\\p{L}\\w][:.]? ++[\\p{L}\\w(]|^[0-9]++(?![xXe]\\p{XDigit})\\p{L}");

  /** A fraction, or a sum of powers such as a prime, with spaces in it. */
  private static final Pattern SPACED_NUMBER =
      Pattern.compile(
          "[+-]?[0-9]++(?: ++/ *+|/ ++)[+-]?[0-9]++"
              + "|[0-9]++ ?(?:\\*\\*|\\^) ?[0-9]++"
              + "(?: ?[-+] ?[0-9]++(?: ?(?:\\*\\*|\\^) ?[0-9]++)?){0,16}+");

  private final String text;
  private final Matcher matcher;
  private int offset;
  private int endOfWord = -1;
  private boolean inAssignment;
  private Optional<Doubt> doubt = Optional.empty();

  ListScanner(String source) {
    text = Characters.fold(source);
    matcher = Dialects.KEY.matcher(text).useTransparentBounds(true);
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

  /** Returns a group of the pattern that was last seen. */
  String seen(int group) {
    return matcher.group(group);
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
      } else if (c == '%' && outermost && seesNames()) {
        return lineEnded;
      } else if (c == '%' || text.startsWith("//", offset)) {
        if (afterWord && !lineEnded && sees(OPERAND)) {
          throw new DataError(Tag.AMBIGUOUS_DATA, offset, operator(c == '%' ? "%" : "//"));
        }
        skipLine();
      } else if ((c == '#' && !sees(CELL_ERROR)) || text.startsWith("\\\\", offset)) {
        skipLine();
      } else if (text.startsWith("(*", offset) || text.startsWith("/*", offset)) {
        skipPast(c == '(' ? "*)" : "*/");
      } else if (!skipNoise(c, outermost)) {
        return lineEnded;
      }
    }
  }

  /**
   * Looks at what follows a list on its line, where // and % may divide or start a comment.
   *
   * @param afterCall whether a call made the list, as in the languages where they divide
   */
  void checkOperator(boolean afterCall) {
    if (" \t/%\\".indexOf(peek()) < 0 || !sees(OPERATION)) {
      return;
    }
    String sign = matcher.group(1);
    String operand = matcher.group(2);
    if (PROSE.matcher(operand).find()) {
      return;
    }
    boolean byNumber = operand.matches("[-+(]*+[0-9].*+") || Primes.isName(operand.strip());
    if (afterCall && byNumber) {
      throw new DataError(Tag.AMBIGUOUS_DATA, matcher.start(1), operator(sign));
    }
    if (doubt.isEmpty() && (afterCall || byNumber)) {
      String message = "this " + sign + " is read as a comment, but may be an operator" + NOT_RUN;
      doubt = Optional.of(new Doubt(matcher.start(1), message, Doubt.NEVER));
    }
  }

  Optional<Doubt> doubt() {
    return doubt;
  }

  private static String operator(String sign) {
    return "this " + sign + " may be an operator or start a comment" + NOT_RUN;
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
        ? "([{,;".indexOf(c) < 0 && skip(Dialects.LINE_NOISE)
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
    if (Numerals.isDigit(peek()) || "-+.".indexOf(peek()) >= 0) {
      return sees(Dialects.NUMBER_AS_NAME);
    }
    return "[{<,;".indexOf(peek()) < 0 && Dialects.NAMES.stream().anyMatch(this::sees);
  }

  /** Takes what {@link #seesNames} sees, and returns the names in it, or else the empty name. */
  List<Cell> names() {
    int start = offset;
    if (!seesNames()) {
      return List.of(new Cell("", start));
    }
    inAssignment = true;
    offset = matcher.end();
    return IntStream.rangeClosed(1, matcher.groupCount())
        .mapToObj(group -> new Cell(matcher.group(group), matcher.start(group)))
        .toList();
  }

  /** Passes over the blanks inside a bracket, and returns whether a dictionary starts there. */
  boolean seesKey(char opener) {
    skipBlanks(false);
    return sees(opener == '{' ? Dialects.KEY : Dialects.KEYWORD);
  }

  /** Takes a key of a dictionary. */
  Cell key() {
    if (peek() == '"' || peek() == '\'') {
      return word();
    }
    int start = offset;
    while (peek() != END && DELIMITERS.indexOf(peek()) < 0 && !sees(Dialects.KEY_END)) {
      offset++;
    }
    return new Cell(text.substring(start, offset), start);
  }

  /** Takes what stands between a key and its value. */
  boolean skipArrow() {
    return skip(Dialects.KEY_END);
  }

  /** Takes a quoted text, or all up to the next space, separator or bracket. */
  Cell word() {
    int start = offset;
    char quote = peek();
    if (quote == '"' || quote == '\'') {
      for (offset++; peek() != quote; offset++) {
        offset += peek() == '\\' ? 1 : 0;
        if (peek() == '\n' || peek() == END) {
          throw new DataError(Tag.BAD_DATA, start, "this quote is not closed on its line");
        }
      }
      return new Cell(text.substring(start + 1, offset++).strip(), start);
    }
    skipWord();
    if (peek() == ' ') {
      int end = offset;
      offset = start;
      offset = sees(SPACED_NUMBER) ? matcher.end() : end;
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
