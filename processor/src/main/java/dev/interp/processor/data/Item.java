package dev.interp.processor.data;

import java.util.List;
import java.util.Optional;

/** A part of data that is written as lists. */
sealed interface Item permits Cell, Item.Group, Item.Members {
  /** Returns where it starts in the file. */
  int offset();

  /** Returns whether this is a group of just two cells. */
  default boolean isPair() {
    return this instanceof Group group && group.items().size() == 2 && group.isFlat();
  }

  /** Returns the cells of a list, of a matrix of one row or one column, or of a wrapped list. */
  default Optional<List<Cell>> flattened() {
    if (!(this instanceof Group group)) {
      return this instanceof Cell cell ? Optional.of(List.of(cell)) : Optional.empty();
    }
    if (group.isFlat()) {
      return Optional.of(group.cells());
    }
    if (group.items().size() == 1) {
      return group.items().get(0).flattened();
    }
    if (group.bond() != Bond.LINES && !group.isColumn()) {
      return Optional.empty();
    }
    return Optional.of(
        group.items().stream().flatMap(row -> ((Group) row).cells().stream()).toList());
  }

  /** What holds a group together, as far as that tells how to read it. */
  enum Bond {
    PARENTHESES,
    SQUARE_BRACKETS,
    /** Braces, angle brackets, or a call such as {@code c(1, 2)}. */
    OTHER,
    /** Nothing: the items just follow one another. */
    NONE,
    /** The items are rows that only line ends divide, so they may be one list that was wrapped. */
    LINES
  }

  /** Items in order. */
  record Group(int offset, Bond bond, List<Item> items) implements Item {
    boolean isFlat() {
      return items.stream().allMatch(Cell.class::isInstance);
    }

    boolean isColumn() {
      return items.stream()
          .allMatch(item -> item instanceof Group row && row.items().size() == 1 && row.isFlat());
    }

    /** Returns the items of a group that {@link #isFlat}. */
    List<Cell> cells() {
      return items.stream().map(Cell.class::cast).toList();
    }
  }

  /** Items with names: a dictionary, whose order means nothing, or assignments. */
  record Members(int offset, boolean isDictionary, List<Member> members) implements Item {
    List<Cell> names() {
      return members.stream().map(Member::name).toList();
    }

    Item value(int index) {
      return members.get(index).value();
    }

    Members with(List<Member> others) {
      return new Members(offset, isDictionary, others);
    }
  }

  /** An item and its name, which is empty if it has none. */
  record Member(Cell name, Item value) {
    boolean isScalar() {
      return value instanceof Cell;
    }
  }
}
