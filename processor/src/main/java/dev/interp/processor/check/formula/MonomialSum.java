package dev.interp.processor.check.formula;

import dev.interp.grammar.source.Limits;
import dev.interp.poly.Poly;
import dev.interp.processor.check.number.Mapping;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A term multiplied out in one variable: a sum of monomials that do not mention the variable, each
 * times a nonzero polynomial in it. Only {@link #add} changes one, while it is being gathered.
 */
final class MonomialSum<E> {
  /** What all the expansions of one attempt share. */
  record Ring<E>(Mapping<E> mapping, Polynomials<E> polynomials, int mostMonomials) {
    MonomialSum<E> zero() {
      return new MonomialSum<>(this);
    }

    MonomialSum<E> of(Monomial<E> monomial, Poly<E> poly) {
      MonomialSum<E> single = zero();
      single.add(monomial, poly);
      return single;
    }

    MonomialSum<E> of(Poly<E> poly) {
      return of(Monomial.one(), poly);
    }

    MonomialSum<E> constant(E value) {
      return of(polynomials.constant(value));
    }

    MonomialSum<E> one() {
      return constant(mapping.field.one());
    }
  }

  /** Ends an attempt whose expansions have grown too large. */
  static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1;

    Overflow() {
      super(null, null, false, false);
    }
  }

  private final Ring<E> ring;
  private final Map<Monomial<E>, Poly<E>> parts = new LinkedHashMap<>();
  private long room;

  private MonomialSum(Ring<E> ring) {
    this.ring = ring;
  }

  Map<Monomial<E>, Poly<E>> parts() {
    return Collections.unmodifiableMap(parts);
  }

  /** Returns the memory taken, in units of a word-sized coefficient. */
  long room() {
    return room;
  }

  boolean isUnivariate() {
    return parts.isEmpty() || (parts.size() == 1 && parts.containsKey(Monomial.<E>one()));
  }

  /** Returns the part that has no monomial. */
  Poly<E> univariate() {
    Poly<E> poly = parts.get(Monomial.<E>one());
    return poly == null ? ring.polynomials().of(List.of()) : poly;
  }

  void add(MonomialSum<E> other) {
    other.parts.forEach(this::add);
  }

  private void add(Monomial<E> monomial, Poly<E> poly) {
    Polynomials<E> polynomials = ring.polynomials();
    ring.mapping().budget.spend(300 + 100L * monomial.factors().size());
    Poly<E> before = parts.remove(monomial);
    Poly<E> after = before == null ? poly : polynomials.add(before, poly);
    room -= before == null ? 0 : polynomials.room(before) + monomial.factors().size();
    if (after.degree() >= 0) {
      parts.put(monomial, after);
      room += polynomials.room(after) + monomial.factors().size();
    }
    if (parts.size() > ring.mostMonomials() || room > Limits.EXPANSION_COEFFICIENTS) {
      throw new Overflow();
    }
  }

  MonomialSum<E> times(MonomialSum<E> other) {
    MonomialSum<E> product = ring.zero();
    parts.forEach(
        (left, a) ->
            other.parts.forEach(
                (right, b) -> product.add(left.times(right), ring.polynomials().multiply(a, b))));
    return product;
  }

  /** Uses the binomial theorem on the first part and the rest, which squaring would not beat. */
  MonomialSum<E> power(int exponent) {
    if (parts.isEmpty() || exponent == 1) {
      return this;
    }
    Polynomials<E> polynomials = ring.polynomials();
    Map.Entry<Monomial<E>, Poly<E>> first = parts.entrySet().iterator().next();
    if (parts.size() == 1) {
      return ring.of(first.getKey().power(exponent), polynomials.power(first.getValue(), exponent));
    }
    if (exponent >= ring.mostMonomials()) {
      throw new Overflow();
    }
    MonomialSum<E> head = ring.of(first.getKey(), first.getValue());
    MonomialSum<E> rest = ring.zero();
    parts.entrySet().stream().skip(1).forEach(part -> rest.add(part.getKey(), part.getValue()));
    E one = ring.mapping().field.one();
    Poly<E> pascal = polynomials.power(polynomials.of(List.of(one, one)), exponent);
    MonomialSum<E> result = ring.zero();
    MonomialSum<E> restPower = ring.one();
    for (int k = 0; k < exponent; k++) {
      result.add(
          head.power(exponent - k).times(ring.constant(pascal.coefficient(k))).times(restPower));
      restPower = restPower.times(rest);
    }
    result.add(restPower);
    return result;
  }
}
