package dev.interp.processor.lower.scheme;

import dev.interp.processor.plan.scheme.Spacing;

/** The Java text of indices and loop headers. */
final class Indexing {
  private Indexing() {}

  static String plus(String base, int offset) {
    return offset == 0 ? base : base + " + " + offset;
  }

  /** Returns the index of the first or the second of a pair of nodes opposite their centre. */
  static String opposite(Spacing spacing, int size, String pair, int side) {
    String enclosed = pair.contains(" ") ? "(" + pair + ")" : pair;
    return switch (spacing) {
      case BIT_REVERSED_COSET -> plus("2 * " + enclosed, side);
      case PROGRESSION -> side == 0 ? pair : (size - 1) + " - " + enclosed;
      default -> plus(pair, side * size / 2);
    };
  }

  /** Returns the header of a loop over i. */
  static String range(Object from, Object to, int step) {
    return "for (int i = %s; i < %s; %s)".formatted(from, to, step == 1 ? "i++" : "i += " + step);
  }
}
