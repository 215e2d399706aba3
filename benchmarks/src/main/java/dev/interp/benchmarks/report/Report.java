package dev.interp.benchmarks.report;

import static java.util.stream.Collectors.joining;

/**
 * What measuring a table gave, in Markdown.
 *
 * @param page what the manual shows
 * @param details every row, with its goal and its verdict
 */
record Report(String page, String details) {
  /** Marks a row that is slower than it must be. */
  static final String MISS = "**misses the must**";

  static String verdict(boolean meetsMust, boolean meetsAim) {
    return !meetsMust ? MISS : meetsAim ? "met" : "short of the aim";
  }

  /** Returns the page, and after it the rows that missed. */
  String brief() {
    return page
        + details.lines().filter(line -> line.contains(MISS)).collect(joining("\n", "\n", "\n"));
  }
}
