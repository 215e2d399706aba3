package dev.interp.benchmarks.matrix;

/** How the n nodes and n targets of a basis lie. */
public enum Spacing {
  /** From 1 to n, and on to 2n. */
  RANGE,
  /** The roots of unity of order n, and the other roots of order 2n. */
  COSET,
  /** At random. */
  SCATTERED
}
