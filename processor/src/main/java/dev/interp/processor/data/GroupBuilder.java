package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import dev.interp.processor.data.Item.Bond;
import dev.interp.processor.data.Item.Group;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Gathers what one pair of brackets holds. Commas or spaces divide numbers. As in Matlab, a
 * semicolon or a line end with no comma beside it starts a row.
 */
final class GroupBuilder {
  private final String text;
  private final int start;
  private final Bond bond;
  private final ItemCount count;
  private final boolean inDictionary;
  private final List<Item> items = new ArrayList<>();
  private final BitSet rowStarts = new BitSet();
  private boolean hasSemicolon;

  /** The comma or semicolon since the last item, or a space for neither. */
  private char gap = ' ';

  /** What divides the numbers of this row, or 0 while it has fewer than two. */
  private char gapInRow;

  GroupBuilder(String text, int start, Bond bond, ItemCount count, boolean inDictionary) {
    this.inDictionary = inDictionary;
    this.text = text;
    this.start = start;
    this.bond = bond;
    this.count = count;
  }

  boolean isOneCell() {
    return items.size() == 1 && items.get(0) instanceof Cell && gap == ' ';
  }

  int size() {
    return items.size();
  }

  void separate(char mark, int offset) {
    if (items.isEmpty() || gap == mark || gap == ';') {
      throw new DataError(Tag.BAD_DATA, offset, "a number is missing before this '" + mark + "'");
    }
    gap = mark;
    hasSemicolon |= mark == ';';
  }

  void add(Item item, boolean onNewLine) {
    if (items.isEmpty() || gap == ';' || (gap == ' ' && onNewLine)) {
      rowStarts.set(items.size());
      gapInRow = 0;
    } else if (item instanceof Cell cell && items.get(items.size() - 1) instanceof Cell last) {
      if (gapInRow != 0 && gapInRow != gap && cell.isNumber() && last.isNumber()) {
        throw new DataError(
            Tag.AMBIGUOUS_DATA,
            item.offset(),
            "both commas and spaces divide the numbers of this list; put a comma after each, and"
                + " none inside one");
      }
      gapInRow = gap;
    }
    items.add(item);
    gap = ' ';
  }

  private static boolean isPadded(Cell cell) {
    return cell.text().length() > 1
        && cell.text().startsWith("0")
        && Numerals.isDigits(cell.text());
  }

  Group build() {
    Group whole = new Group(start, bond, List.copyOf(items));
    if (!whole.isFlat() || rowStarts.cardinality() == items.size()) {
      return whole;
    }
    if (rowStarts.cardinality() == 1) {
      // JSON has no thousands marks, however it is spaced, but neither has it a number such as 000.
      if (!inDictionary || whole.cells().stream().anyMatch(GroupBuilder::isPadded)) {
        Grouping.refuseThousands(text, whole.cells());
      }
      return whole;
    }
    if (bond == Bond.PARENTHESES && hasSemicolon) {
      throw new DataError(
          Tag.AMBIGUOUS_DATA,
          start,
          "these parentheses may hold decimal commas or several points; write decimals with a"
              + " point, and a matrix in square brackets");
    }
    rowStarts.set(items.size());
    List<Item> rows = new ArrayList<>();
    for (int from = 0, to; from < items.size(); from = to) {
      to = rowStarts.nextSetBit(from + 1);
      Group row =
          new Group(items.get(from).offset(), Bond.NONE, List.copyOf(items.subList(from, to)));
      count.add(row.offset(), 0);
      Grouping.refuseThousands(text, row.cells());
      rows.add(row);
    }
    return new Group(start, hasSemicolon ? Bond.OTHER : Bond.LINES, rows);
  }
}
