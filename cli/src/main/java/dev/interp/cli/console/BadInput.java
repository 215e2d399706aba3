package dev.interp.cli.console;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Tag;
import java.util.List;

/** Ends the command with its errors, any warnings among them, and exit status 1. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> errors;

  public BadInput(List<Diagnostic> errors) {
    super(errors.get(0).headline());
    this.errors = List.copyOf(errors);
  }

  public BadInput(Tag tag, String message) {
    this(List.of(Diagnostic.of(tag, message)));
  }

  public List<Diagnostic> errors() {
    return errors;
  }
}
