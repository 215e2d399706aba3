package dev.interp.processor.check.report;

import dev.interp.grammar.source.Tag;
import org.jspecify.annotations.Nullable;

/** Abandons the part of a source being checked, with the error to report for it. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final @Nullable Tag tag;
  public final int offset;
  final String reason;

  public Refusal(@Nullable Tag tag, int offset, String reason) {
    super(reason, null, false, false);
    this.tag = tag;
    this.offset = offset;
    this.reason = reason;
  }

  /** Returns the refusal of something that depends on what has had its own error. */
  public static Refusal alreadyReported() {
    return new Refusal(null, 0, "");
  }
}
