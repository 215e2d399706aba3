package dev.interp.cli.explain;

import dev.interp.cli.number.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Lays cells out in columns, and clips what is too long to read. */
final class Table {
  private static final int MOST_ROWS = 16;
  private static final int FIRST_ROWS = 8;
  private static final int LAST_ROWS = 2;

  private Table() {}

  /**
   * Returns a table of {@code count} rows; of a long one, only the first and last are computed. A
   * last column that no row reaches is left out.
   */
  static List<String> clipped(List<String> header, int count, IntFunction<List<String>> row) {
    boolean clip = count > MOST_ROWS;
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < (clip ? FIRST_ROWS : count); i++) {
      rows.add(row.apply(i));
    }
    for (int i = count - LAST_ROWS; clip && i < count; i++) {
      rows.add(row.apply(i));
    }
    rows.add(0, header.subList(0, rows.stream().mapToInt(List::size).max().orElse(0)));
    List<String> lines = new ArrayList<>(of(rows));
    if (clip) {
      lines.add(1 + FIRST_ROWS, more(count - FIRST_ROWS - LAST_ROWS));
    }
    return lines;
  }

  /** Returns the rows with their cells aligned on the right. */
  static List<String> of(List<List<String>> rows) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(" ".repeat(widths[i] - row.get(i).length())).append(row.get(i)).append("  ");
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** Returns the line that stands for rows that are left out. */
  static String more(int rows) {
    return Notation.CUT + " " + Notation.count(rows, "more row");
  }
}
