package dev.interp.processor.data;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a user says about a data file, apart from the file.
 *
 * @param x the column, row or list of the nodes, by its name or by its number from 1
 * @param y the same for the values, or for the terms of a sequence
 * @param skip how many lines at the top to pass over
 * @param hasFlags whether the user can give these, so that a message may advise it
 */
public record ReadOptions(Optional<String> x, Optional<String> y, int skip, boolean hasFlags) {
  /** For a file that a source names, where the file itself must say everything. */
  public static final ReadOptions NONE =
      new ReadOptions(Optional.empty(), Optional.empty(), 0, false);

  /** Returns the options of the command's flags. */
  public static ReadOptions flags(Optional<String> x, Optional<String> y, int skip) {
    return new ReadOptions(x, y, skip, true);
  }

  boolean choosesSeries() {
    return x.isPresent() || y.isPresent();
  }

  /** Returns the names and numbers that are given. */
  Stream<String> series() {
    return Stream.concat(x.stream(), y.stream());
  }

  ReadOptions withY(String series) {
    return new ReadOptions(x, Optional.of(series), skip, hasFlags);
  }

  /** Returns how to settle a doubt: by an edit of the file, or by flags where there are any. */
  String advice(String edit, String flags) {
    return hasFlags ? edit + ", or give " + flags : edit;
  }
}
