package dev.interp.grammar.source;

import java.util.List;

/**
 * The change that a message proposes, in the file that the message points into.
 *
 * @param title what an editor's menu calls it
 * @param edits in the order of the text; they do not overlap
 */
public record Fix(String title, List<Edit> edits) {
  /** Puts {@code replacement} in the place of {@code span}, which may be empty. */
  public record Edit(Span span, String replacement) {}

  public Fix {
    edits = List.copyOf(edits);
  }

  /** Returns the fix that replaces the text from {@code start} up to {@code end}. */
  public static Fix replace(String title, int start, int end, String replacement) {
    return new Fix(title, List.of(new Edit(new Span(start, end), replacement)));
  }

  /** Returns the fix that puts {@code addition} before the character at {@code offset}. */
  public static Fix insert(String title, int offset, String addition) {
    return replace(title, offset, offset, addition);
  }

  /** Returns {@code text} with the edits made. */
  public String applyTo(String text) {
    StringBuilder fixed = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      fixed.append(text, copied, edit.span().start()).append(edit.replacement());
      copied = edit.span().end();
    }
    return fixed.append(text, copied, text.length()).toString();
  }
}
