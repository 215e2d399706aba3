package dev.interp.processor.check;

import dev.interp.grammar.source.Tag;
import org.jspecify.annotations.Nullable;

/** Abandons the part of a source being checked, with the error to report for it. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  final @Nullable Tag tag;
  final int offset;
  final String reason;

  Refusal(@Nullable Tag tag, int offset, String reason) {
    super(reason, null, false, false);
    this.tag = tag;
    this.offset = offset;
    this.reason = reason;
  }

  /** Returns the refusal of something that depends on what has had its own error. */
  static Refusal alreadyReported() {
    return new Refusal(null, 0, "");
  }
}
