package dev.interp.grammar.parse;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Source;
import dev.interp.grammar.source.Tag;
import java.util.Optional;

/** Abandons the statement being parsed, or the whole source. */
final class ParseFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Tag tag;
  private final int offset;
  private final String reason;
  final boolean endsSource;
  private final transient Optional<Fix> fix;

  private ParseFailure(Tag tag, int offset, String reason, boolean endsSource, Optional<Fix> fix) {
    super(reason, null, false, false);
    this.tag = tag;
    this.offset = offset;
    this.reason = reason;
    this.endsSource = endsSource;
    this.fix = fix;
  }

  static ParseFailure ofStatement(Tag tag, int offset, String reason) {
    return new ParseFailure(tag, offset, reason, false, Optional.empty());
  }

  static ParseFailure syntax(int offset, String reason) {
    return ofStatement(Tag.SYNTAX, offset, reason);
  }

  ParseFailure with(Fix proposed) {
    return new ParseFailure(tag, offset, reason, endsSource, Optional.of(proposed));
  }

  Diagnostic in(Source source) {
    return Diagnostic.at(tag, source.at(offset), reason).with(fix);
  }

  /** Returns the failure for passing a limit on size, after which reading on would be unbounded. */
  static ParseFailure tooMany(int offset, String holder, int limit, String things) {
    String reason = holder + " has more than the limit of " + limit + " " + things;
    return new ParseFailure(Tag.LIMIT_EXCEEDED, offset, reason, true, Optional.empty());
  }
}
