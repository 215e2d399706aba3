package dev.interp.processor.input;

import dev.interp.grammar.source.Characters;
import java.io.IOException;
import java.util.List;

/** A file is in none of the places where it was looked for; the message lists them. */
public class MissingFileException extends IOException {
  private static final long serialVersionUID = 1;

  private final String[] places;

  /** Describes the search for {@code name}. */
  public MissingFileException(String name, List<String> places) {
    super("cannot find \"" + Characters.clip(name) + "\"; tried " + String.join(", ", places));
    this.places = places.toArray(new String[0]);
  }

  /** Returns each place tried, in order. */
  public List<String> places() {
    return List.of(places);
  }
}
