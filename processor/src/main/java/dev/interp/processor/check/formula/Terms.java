package dev.interp.processor.check.formula;

import dev.interp.grammar.source.Limits;
import dev.interp.poly.Poly;
import dev.interp.processor.check.report.Budget;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the terms of one formula, sharing equal ones and bounding each one's degree. */
public final class Terms<E> {
  /** A term takes about 200 bytes, so this bounds them all at 100 MB. */
  private static final long STEPS_PER_TERM = Limits.WORK / 500_000;

  private final Budget budget;
  private final Map<Term.Shape<E>, Term<E>> known = new HashMap<>();

  /** Elements can be compared, so a map keyed by them stays quick when their hashes collide. */
  private final Map<E, Term<E>> constants = new HashMap<>();

  private int count;

  public Terms(Budget budget) {
    this.budget = budget;
  }

  public Term<E> constant(E value) {
    return constants.computeIfAbsent(
        value, unused -> create(new Term.Constant<>(value), BigInteger.ZERO, 0));
  }

  public Term<E> variable(int level, long weight) {
    return term(new Term.Variable<>(level, weight), BigInteger.ONE.shiftLeft(level), weight);
  }

  public Term<E> addition(List<Term<E>> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    long degree = terms.stream().mapToLong(term -> term.degree).max().orElseThrow();
    return term(new Term.Addition<>(List.copyOf(terms)), variables(terms), degree);
  }

  public Term<E> product(List<Term<E>> factors) {
    if (factors.size() == 1) {
      return factors.get(0);
    }
    long degree = factors.stream().mapToLong(factor -> factor.degree).sum();
    return term(new Term.Product<>(List.copyOf(factors)), variables(factors), degree);
  }

  public Term<E> power(Term<E> base, int exponent) {
    return term(new Term.Power<>(base, exponent), base.variables, base.degree * exponent);
  }

  public Term<E> composition(Poly<E> outer, Term<E> inner) {
    return term(
        new Term.Composition<>(outer, inner), inner.variables, inner.degree * outer.degree());
  }

  /**
   * Summing raises the degree in the variable by one, and so the bound by the variable's weight.
   */
  public Term<E> summation(int offset, int level, Term<E> below, Term<E> to, Term<E> body) {
    return term(
        new Term.Summation<>(offset, level, below, to, body),
        variables(List.of(below, to)).or(body.variables.clearBit(level)),
        body.degree + weight(below, to));
  }

  /** Returns the weight of a variable between these bounds. */
  public static long weight(Term<?> below, Term<?> to) {
    return Math.max(1, Math.max(below.degree, to.degree));
  }

  private BigInteger variables(List<Term<E>> terms) {
    budget.spend(100L * terms.size());
    return terms.stream().map(term -> term.variables).reduce(BigInteger.ZERO, BigInteger::or);
  }

  private Term<E> term(Term.Shape<E> shape, BigInteger variables, long degree) {
    return known.computeIfAbsent(shape, unused -> create(shape, variables, degree));
  }

  private Term<E> create(Term.Shape<E> shape, BigInteger variables, long degree) {
    budget.spend(STEPS_PER_TERM);
    return new Term<>(count++, shape, variables, degree);
  }
}
