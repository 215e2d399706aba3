package dev.interp.processor.check.points;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.data.Numerals;
import java.util.List;

/** Catches {@code <1, 25, 1,015>}, which has four items and was meant to have three. */
final class Thousands {
  private Thousands() {}

  /**
   * Refuses a list in which a space follows some commas and each of the others could group digits.
   */
  static void refuse(String text, List<Expression> items) {
    boolean spaced = false;
    int suspect = -1;
    for (int i = 1; i < items.size(); i++) {
      int start = items.get(i).offset();
      if (text.charAt(start - 1) != ',') {
        spaced |= text.charAt(start - 2) == ',' && Characters.fold(text.charAt(start - 1)) == ' ';
      } else if (!couldGroup(text, start - 1)) {
        return;
      } else if (suspect < 0) {
        suspect = start - 1;
      }
    }
    if (spaced && suspect >= 0) {
      throw new Refusal(
          Tag.AMBIGUOUS_DATA,
          suspect,
          "this comma may separate items or thousands; put a space after it, or write a number as"
              + " 1000 or 1_000");
    }
  }

  private static boolean couldGroup(String text, int comma) {
    int before = digits(text, comma - 1, -1);
    return before >= 1 && before <= 3 && digits(text, comma + 1, 1) == 3;
  }

  /** The list's brackets end the scan within the text. */
  private static int digits(String text, int start, int direction) {
    int count = 0;
    for (int at = start; Numerals.isDigit(text.charAt(at)); at += direction) {
      count++;
    }
    return count;
  }
}
