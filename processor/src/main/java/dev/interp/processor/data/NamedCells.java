package dev.interp.processor.data;

import java.util.List;
import java.util.Locale;

/**
 * The cells that are x, or those that are y.
 *
 * @param index its place among those of its kind, from 0
 * @param name what the file calls it, or an empty cell
 */
record NamedCells(Kind kind, int index, Cell name, List<Cell> cells) {
  /** How a series is written. */
  enum Kind {
    COLUMN,
    ROW,
    LIST,
    /** The same place in each of some pairs. */
    COORDINATE,
    /** Under a key of JSON or of a dictionary, where order means nothing. */
    KEY,
    /** The left sides of {@code f(1) = 4} or {@code {1: 4}}, and the right sides. */
    SIDE;

    String noun() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns "column 't'" or, for want of a name, "column 1". */
    String title(int index, Cell name) {
      if (this == SIDE) {
        return index == 0 ? "left sides" : "right sides";
      }
      return noun() + " " + (name.isEmpty() ? String.valueOf(index + 1) : name.quoted());
    }
  }

  String title() {
    return kind.title(index, name);
  }
}
