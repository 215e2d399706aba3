package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Tag;
import java.util.List;
import java.util.regex.Pattern;

/** Notices where a comma or a space between two items of a list may instead group thousands. */
final class Grouping {
  private static final Pattern LEAD = Pattern.compile("[+-]?[1-9][0-9]{0,2}");
  private static final Pattern GROUP = Pattern.compile("[0-9]{3}(\\.[0-9]*+)?");

  private Grouping() {}

  /** Refuses 1,000 and 1 000 anywhere, and 1,234 where other commas have a space after them. */
  static void refuseThousands(String text, List<Cell> row) {
    boolean spaced = row.stream().skip(1).anyMatch(cell -> follows(text, cell, ", "));
    for (int i = 1; i < row.size(); i++) {
      Cell left = row.get(i - 1);
      Cell right = row.get(i);
      boolean padded = right.text().startsWith("0");
      if ((spaced || padded)
          && right.offset() == left.offset() + left.text().length() + 1
          && (follows(text, right, ",") || (padded && follows(text, right, " ")))
          && LEAD.matcher(left.text()).matches()
          && GROUP.matcher(right.text()).matches()) {
        Cell both = new Cell(text.substring(left.offset(), right.offset()) + right.text(), 0);
        throw new DataError(
            Tag.AMBIGUOUS_DATA,
            left.offset(),
            both.quoted()
                + " may be one number with its thousands grouped, or two; write it as one, or put"
                + " a comma and a space between them");
      }
    }
  }

  private static boolean follows(String text, Cell cell, String gap) {
    int start = cell.offset() - gap.length();
    return start >= 0 && Characters.fold(text.substring(start, cell.offset())).equals(gap);
  }
}
