package dev.interp.processor.check.formula;

import dev.interp.poly.Poly;
import java.math.BigInteger;
import java.util.List;

/**
 * A checked formula or a part of one. {@link Terms} makes one object of equal parts, so terms are
 * equal only if identical.
 *
 * <p>A variable is known by its level: 1 for the parameter, and one more for each sum around it.
 */
public final class Term<E> {
  /** What a term computes. */
  sealed interface Shape<E> {}

  record Constant<E>(E value) implements Shape<E> {}

  /** Stands for values up to a polynomial of degree {@code weight} in the parameter. */
  record Variable<E>(int level, long weight) implements Shape<E> {}

  record Addition<E>(List<Term<E>> terms) implements Shape<E> {}

  record Product<E>(List<Term<E>> factors) implements Shape<E> {}

  record Power<E>(Term<E> base, int exponent) implements Shape<E> {}

  /** {@code outer(inner)}. */
  record Composition<E>(Poly<E> outer, Term<E> inner) implements Shape<E> {}

  /** The sum of {@code body} as the variable at {@code level} runs from {@code below} + 1. */
  record Summation<E>(int offset, int level, Term<E> below, Term<E> to, Term<E> body)
      implements Shape<E> {}

  /** Terms are numbered as they are made, which orders them the same way in every run. */
  final int serial;

  final Shape<E> shape;

  /** Bit l is set if the variable at level l is free in the term. */
  final BigInteger variables;

  /** An upper bound on the degree in the parameter, and in any other variable. */
  public final long degree;

  Term(int serial, Shape<E> shape, BigInteger variables, long degree) {
    this.serial = serial;
    this.shape = shape;
    this.variables = variables;
    this.degree = degree;
  }

  boolean mentions(int level) {
    return variables.testBit(level);
  }

  public boolean isClosed() {
    return variables.signum() == 0;
  }
}
