package dev.interp.processor.check.report;

import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Tag;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Abandons the part of a source being checked, with the error to report for it. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public final @Nullable Tag tag;
  public final int offset;
  public final String reason;
  public final transient Optional<Fix> fix;

  public Refusal(@Nullable Tag tag, int offset, String reason) {
    this(tag, offset, reason, Optional.empty());
  }

  public Refusal(@Nullable Tag tag, int offset, String reason, Optional<Fix> fix) {
    super(reason, null, false, false);
    this.tag = tag;
    this.offset = offset;
    this.reason = reason;
    this.fix = fix;
  }

  public Refusal with(Fix proposed) {
    return new Refusal(tag, offset, reason, Optional.of(proposed));
  }

  /** Returns the refusal of something that depends on what has had its own error. */
  public static Refusal alreadyReported() {
    return new Refusal(null, 0, "");
  }
}
