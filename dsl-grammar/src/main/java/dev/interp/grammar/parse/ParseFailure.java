package dev.interp.grammar.parse;

import dev.interp.grammar.source.Tag;

/** Abandons the statement being parsed, or the whole source. */
final class ParseFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Tag tag;
  final int offset;
  final String reason;
  final boolean endsSource;

  private ParseFailure(Tag tag, int offset, String reason, boolean endsSource) {
    super(reason, null, false, false);
    this.tag = tag;
    this.offset = offset;
    this.reason = reason;
    this.endsSource = endsSource;
  }

  static ParseFailure ofStatement(Tag tag, int offset, String reason) {
    return new ParseFailure(tag, offset, reason, false);
  }

  /** Returns the failure for passing a limit on size, after which reading on would be unbounded. */
  static ParseFailure tooMany(int offset, String holder, int limit, String things) {
    String reason = holder + " has more than the limit of " + limit + " " + things;
    return new ParseFailure(Tag.LIMIT_EXCEEDED, offset, reason, true);
  }
}
