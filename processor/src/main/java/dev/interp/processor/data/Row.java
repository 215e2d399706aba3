package dev.interp.processor.data;

import java.util.List;

/**
 * A row that is not blank, without the empty cells at its end.
 *
 * @param isComment whether the line starts with # and a space, which are then left out of the
 *     cells; the space tells a comment from a spreadsheet's #N/A, which must not be skipped
 */
record Row(List<Cell> cells, boolean isComment) {
  int offset() {
    return cells.get(0).offset();
  }

  int width() {
    return cells.size();
  }

  boolean hasNumberAt(int column) {
    return column < cells.size() && cells.get(column).isNumber();
  }

  boolean hasTwoNumbers() {
    return cells.stream().filter(Cell::isNumber).limit(2).count() == 2;
  }
}
