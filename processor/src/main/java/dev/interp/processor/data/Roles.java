package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which of some named lists holds the nodes and which the values, by index. */
record Roles(int x, int y) {
  private static final Pattern FOR_X =
      Pattern.compile("(?is)xs?(\\P{L}.*)?|nodes?|inputs?|arg(ument)?s?|abscissa[es]?");
  private static final Pattern FOR_Y =
      Pattern.compile(
          "(?is)ys?(\\P{L}.*)?|f[sx]?|\\p{L}\\(\\p{L}\\)|val(ue)?s?|outputs?|results?|ordinates?");

  /** Returns the roles if the names state them. */
  static Optional<Roles> statedBy(List<Cell> names) {
    if (names.size() == 2) {
      String first = names.get(0).text();
      String second = names.get(1).text();
      if (areXAndY(first, second)) {
        return Optional.of(new Roles(0, 1));
      }
      return areXAndY(second, first) ? Optional.of(new Roles(1, 0)) : Optional.empty();
    }
    return Header.of(new Row(names, false))
        .map(header -> new Roles(header.x("list"), header.y("list")));
  }

  /**
   * Returns x first for two names that state no roles.
   *
   * @throws DataError if one of them speaks against that order
   */
  static Roles inOrder(Cell first, Cell second) {
    if (FOR_Y.matcher(first.text()).matches()
        || FOR_X.matcher(second.text()).matches()
        || (!first.isEmpty() && first.text().equals(second.text()))) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          first.offset(),
          "the names leave it open which numbers are x and which are y; call them x and y");
    }
    return new Roles(0, 1);
  }

  private static boolean areXAndY(String x, String y) {
    return areTwins(x.toLowerCase(Locale.ROOT), y.toLowerCase(Locale.ROOT))
        || (FOR_X.matcher(x).matches() && FOR_Y.matcher(y).matches());
  }

  /** Returns whether two names differ as xdata and ydata, or data_x and data_y, do. */
  private static boolean areTwins(String x, String y) {
    if (x.length() != y.length()) {
      return false;
    }
    int[] unlike =
        IntStream.range(0, x.length()).filter(i -> x.charAt(i) != y.charAt(i)).limit(2).toArray();
    return unlike.length == 1 && x.charAt(unlike[0]) == 'x' && y.charAt(unlike[0]) == 'y';
  }
}
