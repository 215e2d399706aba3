package dev.interp.grammar.parse;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Fix;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses a sum as SymPy, Sage, Mathematica, Maple, Matlab, PARI or Python write it, and respells
 * it.
 */
final class ForeignSums {
  /** A longer sum is only told the general form. */
  private static final int LONGEST = 300;

  private static final Pattern NAME = Pattern.compile("(?i)(?:sym)?sum_?|summation");
  private static final String VARIABLE = "(?<i>[\\p{L}_]\\w*)";
  private static final String BOUNDS = " *, *(?<a>[^,]+?) *, *(?<b>[^,]+?) *";

  /** What stands between the outer brackets. */
  private static final List<Pattern> FORMS =
      List.of(
          Pattern.compile(
              " *" + VARIABLE + " *= *(?<a>[^,]+?) *(?:,|\\.\\.) *(?<b>[^,]+?) *,(?<e>.+)"),
          Pattern.compile("(?<e>.+), *[({] *" + VARIABLE + BOUNDS + "[)}] *"),
          Pattern.compile("(?<e>[^,]+), *" + VARIABLE + BOUNDS),
          Pattern.compile(
              "(?<e>[^,]+), *" + VARIABLE + " *= *(?<a>[^,]+?) *\\.\\. *(?<b>[^,]+?) *"));

  private ForeignSums() {}

  static boolean isSum(String function) {
    return NAME.matcher(function).matches();
  }

  /** Returns the failure for the sum whose name starts at {@code start}. */
  static ParseFailure refuse(Tokens tokens, int start) {
    String general = "a sum is written sum(i in a..b, e)";
    String inside = "";
    int end = start;
    StringBuilder read = new StringBuilder();
    for (int depth = 0, open = -1; inside.isEmpty() && read.length() < LONGEST; end++) {
      char c = tokens.charAt(end);
      read.append(c);
      if ("([{".indexOf(c) >= 0 && depth++ == 0) {
        open = read.length();
      } else if (")]}".indexOf(c) >= 0 && --depth == 0 && open >= 0) {
        inside = read.substring(open, read.length() - 1);
      }
    }
    for (Pattern form : FORMS) {
      Matcher parts = form.matcher(inside);
      if (parts.matches() && !inside.contains("\n")) {
        String ours =
            "sum(%s in %s..%s, %s)"
                .formatted(
                    parts.group("i"), parts.group("a"), parts.group("b"), parts.group("e").strip());
        return ParseFailure.syntax(start, general + ", here " + Characters.clip(ours))
            .with(Fix.replace("Write " + Characters.clip(ours), start, end, ours));
      }
    }
    return ParseFailure.syntax(start, general + ", with both bounds included");
  }
}
