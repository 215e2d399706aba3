package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Note.Aside;
import dev.interp.processor.data.Note.Doubt;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A first line as a judge writes it, which starts with the number of points or terms.
 *
 * @param isAlone whether the count is all that the line holds
 */
record CountLine(String text, int value, int start, int end, boolean isAlone) {
  private static final Pattern NO_DATA = Pattern.compile("\\s*+# .*+|[^0-9]*+");
  private static final Pattern COUNT =
      Pattern.compile("\\s*+([1-9][0-9]{0,6})((?:[ \\t]++-?[0-9]++){0,3})\\s*+");

  /** Returns the first line with digits, if it could be one. */
  static Optional<CountLine> of(String text) {
    int top = text.length() - text.stripLeading().length();
    Matcher line = Preamble.LINE.matcher(Preamble.head(text, top));
    while (line.find()) {
      Matcher count = COUNT.matcher(line.group());
      if (count.matches()) {
        int value = Integer.parseInt(count.group(1));
        int start = top + line.start() + count.start(1);
        return Optional.of(
            new CountLine(text, value, start, top + line.end(), count.group(2).isEmpty()));
      } else if (!NO_DATA.matcher(line.group()).matches()) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Returns the text without this line. */
  String rest() {
    return Preamble.blank(text, start, end);
  }

  /**
   * Returns the reading of the whole text, given that of the rest; or nothing if this is no count.
   *
   * @throws DataError if it is a wrong count, or not alone
   */
  Optional<Reading> above(Reading rest, ReadOptions options) {
    boolean agrees = rest.size() == value;
    // Some judges give the degree, which is one less.
    if (!rest.isSound() || !(agrees || isAlone || (value > 1 && rest.size() == value + 1))) {
      return Optional.empty();
    }
    boolean isSequence = rest.x().isEmpty();
    if (!agrees || !isAlone) {
      String lone = isSequence ? "this is no" : "this row has no y value, and is no";
      throw new DataError(
          Tag.BAD_DATA,
          start,
          (isAlone ? lone : "this line holds more than a")
              + (" count of the " + rest.size() + (isSequence ? " terms" : " points"))
              + " after it; "
              + options.advice("remove it", "--skip " + Preamble.lineOf(text, start)));
    }
    Reading counted = rest.with(List.of(new Aside("the count")));
    if (isSequence || value != 2 || rest.separator().isEmpty() || rest.isNamed()) {
      return Optional.of(counted);
    }
    String message =
        "each row is read as a point, but the rows may be x and y; start them with x and y, or put"
            + " a header x y above them";
    return Optional.of(counted.with(List.of(new Doubt(rest.offset(0), message, Doubt.NEVER))));
  }
}
