package dev.interp.processor.check;

import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.model.Identity;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reports declarations whose classes would be written to one file. */
public final class ClassRegistry {
  private final Diagnostics diagnostics;
  private final Map<String, Identity> byFile = new HashMap<>();

  /** Starts with no classes. */
  public ClassRegistry(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Returns whether the class has a file to itself, and reports it if not. */
  public boolean register(Identity identity) {
    String name = identity.qualifiedName();
    Identity first = byFile.putIfAbsent(name.toLowerCase(Locale.ROOT), identity);
    if (first == null || diagnostics.isFull()) {
      return first == null;
    }
    String pair = "'" + identity.name() + "' and '" + first.name() + "' (" + first.position() + ")";
    diagnostics.error(
        Tag.DUPLICATE_CLASS,
        identity.position(),
        name.equals(first.qualifiedName())
            ? pair + " both give the class " + name
            : pair
                + " give the classes "
                + name
                + " and "
                + first.qualifiedName()
                + ", which are one file where letter case does not count");
    return false;
  }
}
