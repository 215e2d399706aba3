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

  static Report of(String table) {
    return new Report(table, table);
  }

  /** Returns the text in lines as long as the manual's. */
  @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be the only use of a dependency.
  static String sentences(String format, Object... figures) {
    return String.format(format, figures).replaceAll("(.{1,120})(?: |$)", "$1\n");
  }

  static String verdict(boolean meetsMust, boolean meetsAim) {
    return !meetsMust ? MISS : meetsAim ? "met" : "short of the aim";
  }

  /** Returns the page, and after it the rows that missed. */
  String brief() {
    return page
        + details
            .lines()
            .filter(line -> line.contains(MISS) && !page.contains(line))
            .collect(joining("\n", "\n", "\n"));
  }
}
