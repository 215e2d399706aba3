package dev.interp.processor.model;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Span;
import java.util.Optional;

/**
 * A name that a source declares, whether or not its statement is sound.
 *
 * @param span the place of the name
 * @param statement the place of the whole statement
 * @param value that of a constant without errors
 */
public record Symbol(Kind kind, String name, Span span, Span statement, Optional<Rational> value) {
  /** What a name stands for. */
  public enum Kind {
    CONSTANT,
    POLY,
    BASIS,
    FIELD,
    /** The statement has a syntax error after its name. */
    BROKEN
  }
}
