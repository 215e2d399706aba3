package dev.interp.cli.bundle;

import com.sun.source.tree.LiteralTree;
import com.sun.source.util.TreePath;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds where a Java file spells each character of a constant string. A text block drops only white
 * space, so the other characters of a literal's value are those of its text, in order. What comes
 * from a named constant gets the place where the literal before it ends, or else the expression's.
 */
final class SpelledText {
  private static final Pattern CHARACTER =
      Pattern.compile("(?s)\\\\u+(\\p{XDigit}{4})|\\\\(?:[0-3]?[0-7]{1,2}|.)|.");

  private final Source file;
  private final String value;
  private final int[] offsets;
  private int placed;

  private SpelledText(Source file, String value, int start) {
    this.file = file;
    this.value = value;
    offsets = new int[value.length() + 1];
    Arrays.fill(offsets, start);
  }

  /** Returns the value of an expression as a source whose positions are in the file. */
  static Source of(String value, TreePath expression, Attribution java, Source file) {
    SpelledText text = new SpelledText(file, value, java.span(expression).start());
    Attribution.walk(
        expression,
        path -> {
          if (path.getLeaf() instanceof LiteralTree literal
              && literal.getValue() instanceof String part) {
            text.place(part, java.span(path));
          }
          return true;
        });
    return file.embedded(value, offset -> text.offsets[offset]);
  }

  private void place(String part, Span literal) {
    int at = value.indexOf(part, placed);
    if (at < 0) {
      return;
    }
    placed = at + part.length();
    int next = literal.start() + (file.text().startsWith("\"\"\"", literal.start()) ? 3 : 1);
    Matcher spelling = CHARACTER.matcher(file.text()).region(next, literal.end());
    for (; at < placed; at += Character.charCount(value.codePointAt(at))) {
      offsets[at] = next;
      if (!Character.isWhitespace(value.charAt(at)) && findVisible(spelling)) {
        offsets[at] = spelling.start();
        next = spelling.end();
      }
    }
    Arrays.fill(offsets, placed, offsets.length, next);
  }

  private static boolean findVisible(Matcher spelling) {
    while (spelling.find()) {
      String meant =
          spelling.group(1) == null
              ? spelling.group().translateEscapes()
              : Character.toString(Integer.parseInt(spelling.group(1), 16));
      if (!meant.isBlank()) {
        return true;
      }
    }
    return false;
  }
}
