package dev.interp.processor.data;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A row that is not blank, without the empty cells at its end.
 *
 * @param isComment whether the line starts with # and a space, which are then left out of the
 *     cells; the space tells a comment from a spreadsheet's #N/A, which must not be skipped
 */
record Row(List<Cell> cells, boolean isComment) {
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;\\s]");
  private static final Pattern ASSIGNMENT = Pattern.compile("[=:] *+[-+.]?[0-9][0-9./]*+[,; ]*+$");

  int offset() {
    return cells.get(0).offset();
  }

  int width() {
    return cells.size();
  }

  boolean hasNumberAt(int column) {
    return column < cells.size() && cells.get(column).isNumber();
  }

  /** Returns whether this is nothing but numbers under some separator, and so no title or note. */
  boolean isOnlyNumbers() {
    List<Cell> words = words();
    return words.size() >= 2 && words.stream().allMatch(Cell::isNumber);
  }

  /** Returns the pieces that any separator leaves, without their places. */
  List<Cell> words() {
    return cells.stream()
        .flatMap(cell -> ANY_SEPARATOR.splitAsStream(cell.text()))
        .filter(piece -> !piece.isEmpty())
        .map(piece -> new Cell(piece, 0))
        .toList();
  }

  List<Cell> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** Returns whether this may stand above a sequence or two rows without being part of them. */
  boolean isTitle(Separator separator) {
    long numbers = cells.stream().filter(Cell::isNumber).count();
    String words = cells.stream().map(Cell::text).collect(Collectors.joining(" "));
    return filled().get(0).isName()
        && numbers <= (separator == Separator.SPACES ? width() / 2 : 0)
        && !ASSIGNMENT.matcher(words).find();
  }

  boolean hasTwoNumbers() {
    return cells.stream().filter(Cell::isNumber).limit(2).count() == 2;
  }
}
