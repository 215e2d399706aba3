package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;

/** A fault at an offset in a data file. */
final class DataError extends RuntimeException {
  private static final long serialVersionUID = 1;

  final Tag tag;
  final int offset;
  final String reason;

  DataError(Tag tag, int offset, String reason) {
    super(reason, null, false, false);
    this.tag = tag;
    this.offset = offset;
    this.reason = reason;
  }
}
