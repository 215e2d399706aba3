package dev.interp.processor.check.expression;

import dev.interp.field.Rational;
import dev.interp.processor.check.formula.Term;

/** The value of an expression, which stays exact until it meets something from the field. */
sealed interface Operand<E> {
  /** A number that is not yet mapped into the field, and where to point if it cannot be. */
  record Exact<E>(Rational number, int offset) implements Operand<E> {}

  /** An element of a finite field, from a call or a sum. */
  record Element<E>(E value) implements Operand<E> {}

  /** Something that depends on a variable. */
  record Symbolic<E>(Term<E> term) implements Operand<E> {}
}
