package dev.interp.grammar.source;

import java.util.Objects;

/** A place in a source: the offset of a character in its text, or the text's length. */
public record Position(Source source, int offset) {
  public Position {
    Objects.checkIndex(offset, source.text().length() + 1);
  }

  /** Returns the line, counted from 1. */
  public int line() {
    return source.lines().placeOf(offset).line();
  }

  /** Returns the column, counted in code points from 1. */
  public int column() {
    return source.lines().placeOf(offset).column();
  }

  /** Returns the place as a message refers to it, such as {@code line 3, column 32}. */
  public String describe() {
    return "line " + line() + ", column " + column();
  }

  /** Returns the place as {@code file:line:column}. */
  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
