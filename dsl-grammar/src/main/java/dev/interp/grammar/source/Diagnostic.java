package dev.interp.grammar.source;

import java.util.Optional;

/** One error: its tag, its cause in the user's terms, and its place if it has one. */
public record Diagnostic(Tag tag, String message, Optional<Location> location) {
  /** Returns an error at a place in a source. */
  public static Diagnostic at(Tag tag, Position position, String message) {
    return new Diagnostic(tag, Characters.printable(message), Optional.of(Location.of(position)));
  }

  /** Returns an error that belongs to no place in a source; its message may have several lines. */
  public static Diagnostic of(Tag tag, String message) {
    String shown = String.join("\n", message.lines().map(Characters::printable).toList());
    return new Diagnostic(tag, shown, Optional.empty());
  }

  /** Returns {@code file:line:column: error: [Tag] message}, without the place if it has none. */
  public String headline() {
    return location.map(place -> place + ": ").orElse("") + "error: [" + tag + "] " + message;
  }

  /** Returns the headline, the source line and the caret, with no line end after the last. */
  public String render() {
    return headline()
        + location.map(place -> "\n" + place.excerpt() + "\n" + place.caret()).orElse("");
  }

  @Override
  public String toString() {
    return render();
  }
}
