package dev.interp.processor.check;

import java.util.List;

/** Forwards to {@link dev.interp.processor.input.MissingFileException}. */
public final class MissingFileException extends dev.interp.processor.input.MissingFileException {
  private static final long serialVersionUID = 1;

  /** Describes the search for {@code name}. */
  public MissingFileException(String name, List<String> places) {
    super(name, places);
  }
}
