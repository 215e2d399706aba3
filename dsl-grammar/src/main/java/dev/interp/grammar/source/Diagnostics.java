package dev.interp.grammar.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the errors of a run, up to {@link Limits#ERRORS_SHOWN}. Not thread-safe. */
public final class Diagnostics {
  private final List<Diagnostic> shown = new ArrayList<>();
  private int count;

  /** Starts with no errors. */
  public Diagnostics() {}

  /** Reports an error at a place in a source. */
  public void error(Tag tag, Position position, String message) {
    if (count++ < Limits.ERRORS_SHOWN) {
      shown.add(Diagnostic.at(tag, position, message));
    }
  }

  /** Reports an error that belongs to no place in a source. */
  public void error(Tag tag, String message) {
    add(Diagnostic.of(tag, message));
  }

  /** Reports an error made elsewhere. */
  public void add(Diagnostic diagnostic) {
    if (count++ < Limits.ERRORS_SHOWN) {
      shown.add(diagnostic);
    }
  }

  /** Returns whether anything was reported. */
  public boolean hasErrors() {
    return count > 0;
  }

  /** Returns whether one of the errors shown has this tag. */
  public boolean has(Tag tag) {
    return shown.stream().anyMatch(error -> error.tag() == tag);
  }

  /** Returns how many errors were reported, shown or not. */
  public int count() {
    return count;
  }

  /** Returns whether errors are being left out, so that looking for more is pointless. */
  public boolean isFull() {
    return count > Limits.ERRORS_SHOWN;
  }

  /**
   * Returns the errors file by file, each file's in the order of its text. If any were left out, a
   * last entry says so.
   */
  public List<Diagnostic> list() {
    List<String> files = shown.stream().map(Diagnostics::file).toList();
    List<Diagnostic> sorted = new ArrayList<>(shown);
    sorted.sort(
        Comparator.<Diagnostic>comparingInt(error -> files.indexOf(file(error)))
            .thenComparingInt(error -> error.location().map(Location::line).orElse(0))
            .thenComparingInt(error -> error.location().map(Location::column).orElse(0)));
    if (isFull()) {
      sorted.add(
          Diagnostic.of(
              Tag.TOO_MANY_ERRORS,
              "there are more errors than these " + Limits.ERRORS_SHOWN + "; fix them first"));
    }
    return List.copyOf(sorted);
  }

  private static String file(Diagnostic error) {
    return error.location().map(Location::file).orElse("");
  }
}
