package dev.interp.grammar.tree;

import dev.interp.grammar.source.Span;
import dev.interp.grammar.tree.Expression.Name;
import java.util.Optional;

/** One statement of a source. */
public sealed interface Statement {
  /** A statement that declares a name. */
  sealed interface Named extends Statement {
    /** Returns the declared name. */
    Name name();

    /** Returns the whole statement's place. */
    Span span();
  }

  /** {@code package name}. */
  record PackageName(int offset, String name) implements Statement {}

  /** {@code const name = value}. */
  record Constant(@Override Name name, @Override Span span, Expression value) implements Named {}

  /** {@code private poly name(parameter) field definition degree d}. */
  record Poly(
      @Override Name name,
      @Override Span span,
      boolean isPrivate,
      Optional<Name> parameter,
      FieldClause field,
      Definition definition,
      Optional<Expression> degree)
      implements Named {}

  /** {@code private basis name field on nodes at targets degree d}. */
  record Basis(
      @Override Name name,
      @Override Span span,
      boolean isPrivate,
      FieldClause field,
      Nodes nodes,
      Optional<Nodes> targets,
      Optional<Expression> degree)
      implements Named {}

  /** {@code private field name(parameter) field}; a parameter stands for the modulus. */
  record Field(
      @Override Name name,
      @Override Span span,
      boolean isPrivate,
      Optional<Name> parameter,
      FieldClause field)
      implements Named {}

  /** {@code assert left == right}. */
  record Assertion(int offset, Expression left, Expression right) implements Statement {}

  /** A declaration with a syntax error, kept so that uses of its name raise no further errors. */
  record Broken(@Override Name name, @Override Span span) implements Named {}
}
