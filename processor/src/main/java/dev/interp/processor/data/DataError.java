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

  static DataError needsStart(int offset) {
    return new DataError(
        Tag.BAD_DATA,
        offset,
        "this is a sequence with no x; give the x of its first term, as in fit --from 1, or in a"
            + " poly: from 1 values \"file\"");
  }

  static DataError notOneSequence(int offset) {
    return new DataError(
        Tag.BAD_DATA,
        offset,
        "a sequence is one row, one column or one list, in JSON too, but this is not; for points"
            + " with their x, leave out --from, or in a poly write: through \"file\"");
  }

  static DataError noTerms() {
    return new DataError(Tag.NO_POINTS, 0, "the file has no row or column of numbers");
  }
}
