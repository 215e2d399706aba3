package dev.interp.grammar.source;

/** A stretch of a source's text, in UTF-16 offsets, from {@code start} up to {@code end}. */
public record Span(int start, int end) {
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("no stretch of text runs from " + start + " to " + end);
    }
  }
}
