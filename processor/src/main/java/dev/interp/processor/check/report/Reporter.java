package dev.interp.processor.check.report;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import java.util.Optional;
import java.util.function.Supplier;

/** Reports against one source, and lets checking go on after an error. */
public final class Reporter {
  public final Source source;
  public final Diagnostics diagnostics;

  public Reporter(Source source, Diagnostics diagnostics) {
    this.source = source;
    this.diagnostics = diagnostics;
  }

  public void error(Tag tag, int offset, String message) {
    diagnostics.error(tag, source.at(offset), message);
  }

  public void report(Refusal refusal) {
    if (refusal.tag != null) {
      diagnostics.add(
          Diagnostic.at(refusal.tag, source.at(refusal.offset), refusal.reason).with(refusal.fix));
    }
  }

  /** Returns the result of a check, or nothing if it was refused or reported an error itself. */
  public <T> Optional<T> attempt(Supplier<T> check) {
    if (diagnostics.isFull()) {
      return Optional.empty();
    }
    int before = diagnostics.count();
    try {
      T result = check.get();
      return diagnostics.count() == before ? Optional.of(result) : Optional.empty();
    } catch (Refusal refusal) {
      report(refusal);
      return Optional.empty();
    }
  }

  /** As {@link #attempt}, for a whole statement, where running out of budget is reported. */
  public <T> Optional<T> attemptStatement(int offset, Supplier<T> check) {
    try {
      return attempt(check);
    } catch (Budget.Exhausted exhausted) {
      if (exhausted.isFirst) {
        error(Tag.LIMIT_EXCEEDED, offset, exhausted.reason);
      }
      return Optional.empty();
    }
  }

  /** Returns the result of an attempt, or abandons whatever needs it. */
  public static <T> T required(Optional<T> attempted) {
    return attempted.orElseThrow(Refusal::alreadyReported);
  }

  /** Returns the reporter for a data file that this source names. */
  public Reporter within(Source data) {
    return new Reporter(data, diagnostics);
  }

  /** Returns "line 3, column 32". */
  public String describe(int offset) {
    return source.at(offset).describe();
  }
}
