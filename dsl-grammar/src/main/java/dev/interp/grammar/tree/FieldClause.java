package dev.interp.grammar.tree;

import java.util.Optional;

/** The field of a declaration, as written. */
public sealed interface FieldClause {
  /** {@code mod modulus}. */
  record Modulo(Expression modulus) implements FieldClause {}

  /** {@code over Q}. */
  record Rationals() implements FieldClause {}

  /** {@code over GF(size, polynomial)}; the checker knows which sizes need the polynomial. */
  record Galois(Expression size, Optional<Expression> polynomial) implements FieldClause {}
}
