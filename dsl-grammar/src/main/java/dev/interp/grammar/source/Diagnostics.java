package dev.interp.grammar.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Collects the errors and the warnings of a run, up to {@link Limits#ERRORS_SHOWN} of each. Not
 * thread-safe.
 */
public final class Diagnostics {
  private final List<Diagnostic> shown = new ArrayList<>();
  private int count;
  private int warnings;

  /** Starts with no errors. */
  public Diagnostics() {}

  /** Reports an error at a place in a source. */
  public void error(Tag tag, Position position, String message) {
    if (!isFull()) {
      add(Diagnostic.at(tag, position, message));
    }
  }

  /** Reports an error that belongs to no place in a source. */
  public void error(Tag tag, String message) {
    add(Diagnostic.of(tag, message));
  }

  /** Reports an error or a warning, as its tag says. */
  public void add(Diagnostic diagnostic) {
    if ((diagnostic.isWarning() ? warnings++ : count++) < Limits.ERRORS_SHOWN) {
      shown.add(diagnostic);
    }
  }

  /** Returns whether an error was reported. */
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
   * Returns the errors and warnings file by file, each file's in the order of its text. If errors
   * were left out, a last entry says so.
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
