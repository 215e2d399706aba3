package dev.interp.processor.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row that is not blank, without the empty cells at its end.
 *
 * @param isComment whether the line starts with # and a space, which are then left out of the
 *     cells; the space tells a comment from a spreadsheet's #N/A, which must not be skipped
 */
record Row(List<Cell> cells, boolean isComment) {
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[,;\\s]");
  private static final Pattern UNIT = Pattern.compile("[(\\[][^-+.0-9].*[)\\]][,:]?");
  private static final Pattern ASSIGNMENT = Pattern.compile("[=:] *+[-+.]?[0-9][0-9./]*+[,; ]*+$");

  int offset() {
    return cells.get(0).offset();
  }

  int width() {
    return cells.size();
  }

  Cell last() {
    return cells.get(width() - 1);
  }

  boolean isEmptyAt(int column) {
    return column >= width() || cells.get(column).isEmpty();
  }

  boolean hasNumber() {
    return cells.stream().anyMatch(Cell::isNumber);
  }

  /** Returns the index of the first number, or 0 if there is none. */
  int firstNumber() {
    return IntStream.range(0, width()).filter(this::hasNumberAt).findFirst().orElse(0);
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

  /**
   * Returns whether a name starts the row. In "terms 1, 5, 14" the first cell is more than that.
   */
  boolean isLabelled() {
    Cell first = filled().get(0);
    String lastWord = first.text().replaceFirst("(?s)^.*[\\s=:]", "");
    return first.isName() && !new Cell(lastWord, first.offset()).isNumber();
  }

  /** Returns the name that starts the row, or an empty cell. */
  Cell label() {
    return isLabelled() ? filled().get(0) : new Cell("", offset());
  }

  List<Cell> withoutLabel() {
    return isLabelled() ? cells.subList(cells.indexOf(label()) + 1, width()) : cells;
  }

  /** Joins "t" and "(s)" again, where a space has parted them. */
  Row withUnits() {
    List<Cell> joined = new ArrayList<>();
    for (int i = 0; i < width(); i++) {
      Cell cell = cells.get(i);
      boolean hasUnit =
          i + 1 < width() && UNIT.matcher(cells.get(i + 1).text()).matches() && cell.isName();
      joined.add(
          hasUnit ? new Cell(cell.text() + " " + cells.get(++i).text(), cell.offset()) : cell);
    }
    return new Row(joined, isComment);
  }

  /** Returns the first cell in pieces, each of which keeps the comma or semicolon at its end. */
  Row splitAtCommas() {
    return new Row(
        Stream.of(cells.get(0).text().split("(?<=[,;])", 3))
            .map(piece -> new Cell(piece.strip(), offset()))
            .toList(),
        isComment);
  }

  boolean hasTwoNumbers() {
    return cells.stream().filter(Cell::looksLikeNumber).limit(2).count() == 2;
  }
}
