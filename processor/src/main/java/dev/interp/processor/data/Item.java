package dev.interp.processor.data;

import java.util.List;

/** A part of data that is written as lists. */
sealed interface Item permits Cell, Item.Group, Item.Members {
  /** Returns where it starts in the file. */
  int offset();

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

    /** Returns the items of a group that {@link #isFlat}. */
    List<Cell> cells() {
      return items.stream().map(Cell.class::cast).toList();
    }
  }

  /** Items with names: a JSON object, whose order means nothing, or assignments, or rows. */
  record Members(int offset, boolean isJson, List<Member> members) implements Item {}

  /** An item and its name, which is empty if it has none. */
  record Member(String name, int offset, Item value) {}
}
