package dev.interp.grammar.source;

import java.util.Optional;

/** One error or warning: its tag, its cause in the user's terms, and its place and fix if any. */
public record Diagnostic(Tag tag, String message, Optional<Location> location, Optional<Fix> fix) {
  /** Creates one that proposes no fix. */
  public Diagnostic(Tag tag, String message, Optional<Location> location) {
    this(tag, message, location, Optional.empty());
  }

  /** Returns one at a place in a source. */
  public static Diagnostic at(Tag tag, Position position, String message) {
    return new Diagnostic(tag, Characters.printable(message), Optional.of(Location.of(position)));
  }

  /** Returns one that belongs to no place in a source; its message may have several lines. */
  public static Diagnostic of(Tag tag, String message) {
    String shown = String.join("\n", message.lines().map(Characters::printable).toList());
    return new Diagnostic(tag, shown, Optional.empty());
  }

  /** Returns this with {@code proposed} as its fix. */
  public Diagnostic with(Optional<Fix> proposed) {
    return new Diagnostic(tag, message, location, proposed);
  }

  /** Returns whether this is a warning, which changes no result and fails no build. */
  public boolean isWarning() {
    return tag.isWarning();
  }

  /** Returns {@code file:line:column: error: [Tag] message}, without the place if it has none. */
  public String headline() {
    return location.map(place -> place + ": ").orElse("")
        + (isWarning() ? "warning" : "error")
        + ": ["
        + tag
        + "] "
        + message;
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
