package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes data out of Markdown's fences, LaTeX's tables, and what R and pandas print around it. The
 * text keeps its length, so that offsets hold.
 */
final class TableMarkup {
  private static final String INFO =
      "(?:\\p{L}[\\w+#-]*+)?+ *+(?:\\{\\.?\\p{L}[^}]*+}|\\w++=\"[^\"]*+\")?+";
  private static final Pattern FENCE =
      Pattern.compile("[ \\t]*+(?:`{3,}+|~{3,}+) *+" + INFO + "\\s*+");
  private static final Pattern INLINE = Pattern.compile("[ \\t]*+(`++)[^`]++(\\1)\\s*+");

  /** Digits and no word, or a pair in brackets: not prose, so it must not be dropped. */
  private static final Pattern DATA =
      Pattern.compile("^[^\\p{L}0-9]*+[0-9]\\P{L}*+$|[(\\[{] *+[+-]?[0-9][0-9./]*+[,; ]");

  /** A bar that opens a line, follows the start of a rule, or stands between two numbers. */
  private static final Pattern BARS =
      Pattern.compile("(?m)^[-: ]*+\\||[0-9]\\.? *+\\| *+[-+.]?[0-9]");

  private static final Pattern SERIES_FOOTER =
      Pattern.compile("(?m)^ *+(?:Name: [^\\n,]{1,99}+, )?dtype: \\w++ *+$");

  /**
   * The size of a frame, the types of a tibble, a notebook's prompt, and the margins of a matrix.
   */
  private static final Pattern PRINTED =
      Pattern.compile(
          SERIES_FOOTER.pattern()
              + "|^(?:\\[[0-9]++ rows x [0-9]++ columns]|(?: *+<[a-z]{3,4}>){1,99}+"
              + "|Out\\[[0-9]++]:) *+$|\\[,[0-9]++]|^ *+\\[[0-9]++,](?= ++[-0-9])");

  /** pandas heads the columns of bare pairs with 0 and 1. */
  private static final Pattern NUMBERED_COLUMNS =
      Pattern.compile("(?m)^ {3,}+0 ++1 *+(?=\\R0(?: ++\\S++){2} *+$)");

  private static final String ENVIRONMENT = "\\{(?:array|tabular|longtable|[pbvB]?matrix)}";
  private static final Pattern BEGIN =
      Pattern.compile(
          ("\\\\begin" + ENVIRONMENT)
              + "(?:(?<!matrix})(?:\\[\\w])?\\s*+\\{(?:[^{}]|\\{[^{}]{0,64}+}){0,200}+})?");
  private static final Pattern BARE_ROWS =
      Pattern.compile("[^&\\n]*+(?:\\n++[^&\\n]*+)?&[^\\n]*\\\\\\\\");
  private static final Pattern END = Pattern.compile("\\\\end" + ENVIRONMENT);

  /** The first group is a row's end, the next two are a fraction's, and the last is styled text. */
  private static final Pattern LATEX =
      Pattern.compile(
          "(\\\\\\\\(?:\\[[^]\\n]{1,9}+])?)"
              + "|(?<![0-9] ?)(?:- ?)?\\\\[dt]?frac(\\{-?[0-9]++}|[0-9])(\\{[0-9]++}|[0-9])"
              + "|\\\\(?:text(?:bf|it|rm)?|math(?:bf|it|rm))\\{([^{}\\n&]*+)}"
              + "|\\\\(?:hline|(?:top|mid|bottom)rule|cline\\{[-0-9]++}|displaystyle|[()])"
              + "|(?<![0-9\\\\])%[^\\n]*+|[$&\\n]");

  private final String folded;
  private final StringBuilder kept;

  private TableMarkup(String text) {
    folded = Characters.fold(text);
    kept = new StringBuilder(text);
  }

  /**
   * Returns the text without its markup and the prose around that.
   *
   * @throws DataError if there is data outside a fence or a table of LaTeX
   */
  static String removeFrom(String file) {
    String text = file;
    if (text.indexOf('`') >= 0 || text.contains("~~~")) {
      text = new TableMarkup(text).withoutFences();
    }
    if (text.contains("\\begin{") || (text.contains("&") && text.contains("\\\\"))) {
      text = new TableMarkup(text).withBarsForLatex();
    }
    text =
        NUMBERED_COLUMNS
            .matcher(text)
            .replaceAll(found -> found.group().replace('0', 'x').replace('1', 'y'));
    return PRINTED.matcher(text).replaceAll(found -> " ".repeat(found.end() - found.start()));
  }

  /** Returns whether the cells are divided as in Markdown. */
  static boolean hasBars(String text) {
    int start = text.length() - text.stripLeading().length();
    String head = text.substring(start, Math.min(text.length(), start + Limits.DATA_ROW_LENGTH));
    return BARS.matcher(Characters.fold(head)).find();
  }

  /** Returns whether this is a series of pandas, whose first column only labels the rows. */
  static boolean isSeries(String text) {
    return SERIES_FOOTER.matcher(text).find();
  }

  private String withoutFences() {
    Matcher fence = FENCE.matcher(folded);
    Matcher inline = INLINE.matcher(folded);
    boolean fenced = folded.lines().anyMatch(line -> FENCE.matcher(line).matches());
    boolean inside = false;
    for (int start = 0, end; start < folded.length(); start = end + 1) {
      end = endOfLine(start);
      if (fence.region(start, end).matches()) {
        inside = !inside;
        write(start, end, "");
      } else if (fenced && !inside) {
        dropProse(start, end, "code fence");
      } else if (inline.region(start, end).matches()) {
        write(inline.start(1), inline.end(1), "");
        write(inline.start(2), inline.end(2), "");
      }
    }
    return kept.toString();
  }

  /** Turns the first table of LaTeX into one of Markdown. */
  private String withBarsForLatex() {
    Matcher begin = BEGIN.matcher(folded);
    Matcher end = END.matcher(folded);
    if (!begin.find() || !end.find(begin.end())) {
      writeBars(0, BARE_ROWS.matcher(folded).lookingAt() ? folded.length() : 0);
      return kept.toString();
    }
    if (BEGIN.matcher(folded).find(end.end())) {
      throw new DataError(Tag.AMBIGUOUS_DATA, end.end(), "a second table follows; keep only one");
    }
    dropProse(0, begin.start(), "table");
    write(begin.start(), begin.end(), "\n|");
    writeBars(begin.end(), end.start());
    write(end.start(), end.end(), "");
    dropProse(end.end(), folded.length(), "table");
    return kept.toString();
  }

  private void writeBars(int from, int to) {
    Matcher latex = LATEX.matcher(folded).region(from, to);
    while (latex.find()) {
      String plain = latex.group().equals("&") ? "|" : "";
      if (latex.group(1) != null) {
        plain = "\n|";
      } else if (latex.group(2) != null) {
        String sign = latex.group().startsWith("-") ? "-" : "";
        plain =
            (sign + latex.group(2) + "/" + latex.group(3)).replaceAll("[{}]", "").replace("--", "");
      } else if (latex.group(4) != null) {
        plain = latex.group(4).replace("$", "");
      }
      write(latex.start(), latex.end(), plain);
    }
  }

  private void dropProse(int from, int to, String place) {
    Matcher data = DATA.matcher(folded);
    for (int start = from, end; start < to; start = end + 1) {
      end = Math.min(endOfLine(start), to);
      if (data.region(start, end).find()) {
        throw new DataError(
            Tag.BAD_DATA,
            start,
            "these numbers are outside the " + place + "; move them in, or remove them");
      }
      write(start, end, "");
    }
  }

  private int endOfLine(int start) {
    int end = folded.indexOf('\n', start);
    return end < 0 ? folded.length() : end;
  }

  /** Puts {@code text} at {@code start}, and spaces from there to {@code end}. */
  private void write(int start, int end, String text) {
    for (int i = 0; i < end - start; i++) {
      kept.setCharAt(start + i, i < text.length() ? text.charAt(i) : ' ');
    }
  }
}
