package dev.interp.processor.lower.scheme;

/** The Java text of indices and loop headers. */
final class Indexing {
  private Indexing() {}

  static String plus(String base, int offset) {
    return offset == 0 ? base : base + " + " + offset;
  }

  /** Returns the header of a loop over i. */
  static String range(Object from, Object to, int step) {
    return "for (int i = %s; i < %s; %s)".formatted(from, to, step == 1 ? "i++" : "i += " + step);
  }
}
