package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells how a file is written. A title may say anything, so a file that is a sound table of points
 * is one, whatever else it resembles.
 */
final class Sniffer {
  private static final List<Separator> PLAIN =
      List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.SPACES);

  /** Where no reading gives a point, the nearest miss gives the most telling errors. */
  private static final Comparator<Preview> FOR_POINTS =
      Comparator.comparingLong(Preview::points)
          .thenComparingLong(Preview::rowsWithTwoNumbers)
          .thenComparingLong(Preview::rowsOfTwoCells);

  /** A bar that opens a line, follows the start of a rule, or stands between two numbers. */
  private static final Pattern MARKDOWN =
      Pattern.compile("(?m)^[-: ]*+\\||[0-9]\\.? *+\\| *+[-+.]?[0-9]");

  private static final Pattern OPENER = Pattern.compile("(?:^|[=:] *+)[\\w.]*+[(\\[{<]");
  private static final Pattern END_OF_LISTS = Pattern.compile("[)\\]}>=:]");

  private final String text;
  private final List<Preview> previews;
  private final Preview best;

  private Sniffer(String text, List<Separator> separators) {
    this.text = text;
    previews = separators.stream().map(separator -> Preview.of(text, separator)).toList();
    best = first(FOR_POINTS);
  }

  /**
   * Looks at a file.
   *
   * @throws DataError if it has numbers both inside and outside a code fence
   */
  static Sniffer of(String text) {
    Sniffer plain = new Sniffer(text, PLAIN);
    if (!(Fences.mayOccurIn(text) || isMarkdown(text)) || plain.isSoundTable()) {
      return plain;
    }
    String inner = Fences.removeFrom(text);
    return new Sniffer(inner, isMarkdown(inner) ? List.of(Separator.PIPE) : PLAIN);
  }

  /** Returns the text to read, which has the offsets of the file. */
  String text() {
    return text;
  }

  /** Returns whether the text is for {@link ListParser}, and not a table. */
  boolean holdsLists() {
    String opening = ListParser.opening(text);
    // A table with a bad row may have a title such as "Date: 2024", but does not end as lists do.
    return !opening.isEmpty()
        && ((!hasPointRows() && OPENER.matcher(opening).find())
            || opening.strip().endsWith("=")
            || END_OF_LISTS.matcher(lastLine(text)).find())
        && !isSoundTable();
  }

  boolean hasPointRows() {
    return best.points() > 0;
  }

  boolean isMostlyPointRows() {
    return best.points() >= best.misses();
  }

  /**
   * Returns the columns under the separator that makes most of the first rows points.
   *
   * @throws DataError if they are ambiguous, or if no reading gets as far as a point
   */
  Columns columns() {
    if (best.rowsWithTwoNumbers() == 0) {
      requireWholePreviews();
    }
    return Columns.of(best.separator(), best.rows());
  }

  /** Returns the rows under the separator that finds most numbers in the first of them. */
  RowLists rowLists() {
    Preview richest = first(Comparator.comparingLong(Preview::numbers));
    if (richest.numbers() == 0) {
      requireWholePreviews();
    }
    return new RowLists(text, richest.separator());
  }

  private void requireWholePreviews() {
    for (Preview preview : previews) {
      if (preview.cutShort().isPresent()) {
        throw preview.cutShort().get();
      }
    }
  }

  /** Returns the first of the greatest. */
  private Preview first(Comparator<Preview> order) {
    return previews.stream().reduce((a, b) -> order.compare(b, a) > 0 ? b : a).orElseThrow();
  }

  private boolean isSoundTable() {
    try {
      Columns columns = columns();
      RowScanner rows = new RowScanner(text, text.length(), columns.separator());
      boolean any = false;
      for (Optional<Row> row = rows.next(); row.isPresent(); row = rows.next()) {
        if (columns.mustBePoint(row.get())) {
          if (!columns.isPoint(row.get())) {
            return false;
          }
          any = true;
        }
      }
      return any;
    } catch (DataError unsound) {
      return false;
    }
  }

  private static boolean isMarkdown(String text) {
    String head = text.substring(0, Math.min(text.length(), Limits.DATA_ROW_LENGTH));
    return MARKDOWN.matcher(Characters.fold(head)).find();
  }

  /** Returns the last line that is neither blank nor a comment. */
  private static String lastLine(String text) {
    for (int end = text.length(), start; end > 0; end = start - 1) {
      start = end;
      while (start > 0 && !Characters.isLineEnd(text.charAt(start - 1))) {
        start--;
      }
      String line = Characters.fold(text.substring(start, end)).strip();
      if (!line.isEmpty()
          && !line.startsWith("#")
          && !line.startsWith("%")
          && !line.startsWith("//")) {
        return line;
      }
    }
    return "";
  }
}
