package dev.interp.processor.data;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How languages and textbooks name a list or a point, and what they write around it. */
final class Dialects {
  private static final String WORD = "[\\p{L}_][\\p{L}\\w₀-₉.-]{0,63}+";
  private static final String NUMBER = "[-+]?[.0-9][\\w./]{0,999}+";
  private static final String ARROW = "(?:->|=>|→|↦)";
  private static final String TYPE =
      "\\p{L}[\\w.]{0,63}+(?:::\\w{1,63}+)?+(?:<[\\w<>, ]{1,63}>)?+(?:\\[]){0,2}+";
  private static final String TYPES = "(?:" + TYPE + " {1,8}+(?=[\\p{L}_])){0,5}+";
  private static final String TYPE_HINT = ": ?[\\w.]{1,63}+(?:\\[\\p{L}[\\w\\[\\], .]{0,63}])?+ ?=";
  private static final String BEFORE_NUMBER = "(?=[ \\t]{0,64}+[-+.0-9])";
  private static final String BEFORE_POINT =
      "(?=\\s{0,64}+[(\\[{<]? ?(?:[-+.0-9]|['\"]?\\w{1,9}+['\"]? ?[=:]))";
  private static final String ABOVE_VECTOR = "\\n++(?= *+\\[1] )";
  private static final String LINE_START = "(?<![^\\n])";

  /** 1 -> 4 and 1: 4, but not the range 1:4. */
  static final Pattern NUMBER_AS_NAME =
      Pattern.compile("(?<![=:] ?)(" + NUMBER + ") ?(?::[ \\t]|" + ARROW + ")" + BEFORE_POINT);

  /** The other ways to name what follows, outside all brackets. Each group is a name. */
  static final List<Pattern> NAMES =
      Stream.of(
              // f(1) = 4
              (TYPES + "(" + WORD + "[(\\[] ?" + NUMBER + " ?[)\\]]) {0,64}+")
                  + ("(?:" + ARROW + "|:=|==|[=:])" + BEFORE_NUMBER),
              // long[] x =, "x":, x <- and f(x) =
              (TYPES + "[\"']?(" + WORD + "(?:\\(\\p{L}_?[0-9]{0,9}+\\))?+)[\"']?")
                  + ("(?:\\[[0-9]{0,9}+]){0,2}+[ \\t]{0,64}+(?:" + TYPE_HINT + "|:=|<-|[=:])"),
              // x, y = and (x, y) =
              "\\(?(" + WORD + ") ?, ?(" + WORD + ")\\)? ?=",
              // Share 1:, Share 1 of 3: and Point 1 (
              "((?:\\p{L}{1,32}+ ){1,4}#?[0-9]{1,9}+(?:['’]s \\p{L}{1,32}+|(?: of |/)[0-9]{1,9}+)?)"
                  + (" ?(?:[=:]|" + ARROW + "|(?:- )?(?=\\())" + BEFORE_POINT),
              // A(1, 4)
              "(\\p{Lu}_?[0-9]{0,9}+) ?(?=\\( ?" + NUMBER + " ?[,;])",
              // mod 101
              "(mod(?:ulo)?) (?=[0-9])",
              // The prompt or the name of a list's part that R prints above a vector
              "(?:> |\\$)([^\\n]{1,64}+)" + ABOVE_VECTOR,
              // A result of GP
              "(%[0-9]{1,9}+) = (?=\\[)")
          .map(Pattern::compile)
          .toList();

  /** What stands between a key and its value. */
  static final Pattern KEY_END = Pattern.compile(ARROW + "|[:=]");

  /** The first key in braces, which makes them a dictionary. */
  static final Pattern KEY =
      Pattern.compile(
          "(?:\"[^\"\\n]{0,999}+\"|'[^'\\n]{0,999}+'"
              + "|-?[\\p{L}\\w$./+]{1,999}+(?:\\([^()]{1,99}+\\))?)"
              + ("\\s*+(?:" + KEY_END.pattern() + ")"));

  /** The same in other brackets, where 1:4 is a range. */
  static final Pattern KEYWORD =
      Pattern.compile("\\p{L}\\w{0,63}+ ?(?:=(?!=)|: )|" + NUMBER + " ?" + ARROW);

  /** What means nothing outside all brackets. */
  static final Pattern LINE_NOISE =
      Pattern.compile(
          String.join(
              "|",
              // Imports, and Java's new long[]
              "(?:import|from [\\w.]{1,64}+ import) [^\\n;]*+",
              "(?:restart|with\\(\\w{1,64}+\\))[:;]",
              "new \\w{1,64}+(?:\\[]){1,2}+",
              // Prompts
              ">>>?+|sage:|(?:In|Out) ?\\[\\d{1,9}+](?::=|[=:])|(?:\\([0-9:]{5,8}+\\) )?gp ?>",
              LINE_START + "(?:\\? |> (?![^\\n]{1,64}+" + ABOVE_VECTOR + "))",
              // The bullet or number of an item, and the arrow in x = 1 -> y = 4
              LINE_START + "(?:[-*•]|[0-9]{1,9}+[.)]) (?=[(\\p{L}])",
              ARROW + " ?(?=\\p{L})"));

  private Dialects() {}
}
