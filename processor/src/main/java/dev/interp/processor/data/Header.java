package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row that names the columns x and y. */
record Header(List<Cell> cells, List<Integer> xs, List<Integer> ys) {
  private static final Pattern X = Pattern.compile("(?i)#?x");
  private static final Pattern Y = Pattern.compile("(?i)#?y");

  // Headings such as "x (m)", "Y value", "y_i" and "f(x)" count where there is no plain x or y.
  private static final Pattern LIKE_X = Pattern.compile("(?is)#?xs?(\\P{L}.*)?");
  private static final Pattern LIKE_Y = Pattern.compile("(?is)#?(ys?(\\P{L}.*)?|\\p{L}\\(x\\))");

  static Optional<Header> of(Row row) {
    List<Cell> cells = row.cells();
    Header header = new Header(cells, columns(cells, X, LIKE_X), columns(cells, Y, LIKE_Y));
    return header.xs.isEmpty() || header.ys.isEmpty() ? Optional.empty() : Optional.of(header);
  }

  /** Returns whether a two-column heading has x on the right or y on the left. */
  static boolean suggestsSwap(Cell left, Cell right) {
    return Y.matcher(left.text()).matches() || X.matcher(right.text()).matches();
  }

  /** Returns the index of x; a message calls what the cells head a {@code noun}. */
  int x(String noun) {
    return only(xs, "x", noun);
  }

  int y(String noun) {
    return only(ys, "y", noun);
  }

  private int only(List<Integer> columns, String name, String noun) {
    if (columns.size() > 1) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          cells.get(columns.get(1)).offset(),
          "more than one " + noun + " could be " + name + "; call exactly one of them " + name);
    }
    return columns.get(0);
  }

  private static List<Integer> columns(List<Cell> cells, Pattern exact, Pattern like) {
    List<Integer> found = matching(cells, exact);
    return found.isEmpty() ? matching(cells, like) : found;
  }

  private static List<Integer> matching(List<Cell> cells, Pattern pattern) {
    return IntStream.range(0, cells.size())
        .filter(column -> pattern.matcher(cells.get(column).text()).matches())
        .boxed()
        .toList();
  }
}
