package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes data out of Markdown's code fences. Spaces replace the rest, so that offsets hold. */
final class Fences {
  private static final String INFO =
      "(?:\\p{L}[\\w+#-]*+)?+ *+(?:\\{\\.?\\p{L}[^}]*+}|\\w++=\"[^\"]*+\")?+";
  private static final Pattern FENCE =
      Pattern.compile("[ \\t]*+(?:`{3,}+|~{3,}+) *+" + INFO + "\\s*+");
  private static final Pattern INLINE = Pattern.compile("[ \\t]*+(`++)[^`]++(\\1)\\s*+");

  /** Digits and no word, or a pair in brackets: not prose, so it must not be dropped. */
  private static final Pattern DATA =
      Pattern.compile("^[^\\p{L}0-9]*+[0-9]\\P{L}*+$|[(\\[{] *+[+-]?[0-9][0-9./]*+[,; ]");

  private Fences() {}

  static boolean mayOccurIn(String text) {
    return text.indexOf('`') >= 0 || text.contains("~~~");
  }

  /**
   * Returns the text without its fences and the prose around them.
   *
   * @throws DataError if there is data outside them
   */
  static String removeFrom(String text) {
    if (!mayOccurIn(text)) {
      return text;
    }
    String folded = Characters.fold(text);
    StringBuilder kept = new StringBuilder(text);
    Matcher fence = FENCE.matcher(folded);
    Matcher inline = INLINE.matcher(folded);
    Matcher data = DATA.matcher(folded);
    boolean fenced = folded.lines().anyMatch(line -> FENCE.matcher(line).matches());
    boolean inside = false;
    for (int start = 0, end; start < folded.length(); start = end + 1) {
      end = folded.indexOf('\n', start);
      end = end < 0 ? folded.length() : end;
      if (fence.region(start, end).matches()) {
        inside = !inside;
        blank(kept, start, end);
      } else if (fenced && !inside) {
        if (data.region(start, end).find()) {
          throw new DataError(
              Tag.BAD_DATA,
              start,
              "these numbers are outside the code fence; move them in, or remove them");
        }
        blank(kept, start, end);
      } else if (inline.region(start, end).matches()) {
        blank(kept, inline.start(1), inline.end(1));
        blank(kept, inline.start(2), inline.end(2));
      }
    }
    return kept.toString();
  }

  private static void blank(StringBuilder text, int start, int end) {
    for (int at = start; at < end; at++) {
      text.setCharAt(at, ' ');
    }
  }
}
