package dev.interp.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Markdown file whose sections lie between marks such as {@code <!-- primes -->}. */
record Page(Path file) {
  static final Page PERFORMANCE = new Page(Path.of("docs/performance.md"));
  static final Page README = new Page(Path.of("README.md"));

  /** Replaces the text between the marks of a section. */
  void put(String section, String text) throws IOException {
    String page = Files.readString(file);
    String opening = "<!-- " + section + " -->\n";
    int start = page.indexOf(opening);
    int end = page.indexOf("<!-- /" + section + " -->");
    if (start < 0 || end < start) {
      throw new IllegalStateException(file + " has no marks for the section " + section);
    }
    Files.writeString(file, page.substring(0, start) + opening + text + page.substring(end));
  }
}
