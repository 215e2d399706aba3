package dev.interp.grammar.parse;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Span;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * Shows a source to the lexer as ASCII, without copying it. That keeps look-alike characters out of
 * the grammar, and keeps the lexer on its fast path, whose tables end at U+007F.
 */
final class FoldedChars implements CharStream {
  private final Source source;
  private final String text;
  private final int end;
  private int index;

  FoldedChars(Source source, Span span) {
    this.source = source;
    text = source.text();
    index = span.start();
    end = span.end();
  }

  @Override
  public int LA(int distance) {
    int at = distance > 0 ? index + distance - 1 : index + distance;
    if (at < 0 || at >= end) {
      return EOF;
    }
    char c = Characters.fold(text.charAt(at));
    if (c < 0x80) {
      return c;
    }
    // No keyword and no number has a z in it.
    return isLetterOrMark(c) ? 'z' : '?';
  }

  private static boolean isLetterOrMark(char c) {
    int type = Character.getType(c);
    return Character.isLetter(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int index) {
    this.index = index;
  }

  @Override
  public int size() {
    return end;
  }

  @Override
  public String getSourceName() {
    return source.name();
  }

  /** Returns the text as it was written, unfolded. */
  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, interval.b + 1);
  }
}
