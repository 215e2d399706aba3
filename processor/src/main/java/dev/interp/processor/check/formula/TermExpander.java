package dev.interp.processor.check.formula;

import dev.interp.field.Field;
import dev.interp.grammar.source.Limits;
import dev.interp.poly.Poly;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Multiplies terms out, removing sums from the inside outwards.
 *
 * <p>The body of a sum is expanded in the sum's variable; each polynomial in it is replaced by its
 * running total, taken at the two bounds. So every sum is visited once, however deep it lies.
 *
 * <p>What does not mention the variable can be kept whole as an atom. In (i + j + k)^9 summed over
 * k, the atom i + j gives 10 monomials where i and j would give 55, and the gap grows exponentially
 * with the number of variables.
 */
final class TermExpander<E> {
  /** Above this degree a polynomial of an atom is an atom too, and not one monomial a power. */
  private static final int LONGEST_SPREAD = 256;

  private record Key<E>(Term<E> term, int level) {}

  /** {@code coefficient * variable^power}. */
  private record Single<E>(E coefficient, int power) {}

  private final MonomialSum.Ring<E> ring;
  private final Field<E> field;
  private final Polynomials<E> polynomials;
  private final Summations<E> summations;
  private final Terms<E> terms;
  private final boolean keepsAtoms;
  private final Map<Key<E>, MonomialSum<E>> remembered = new HashMap<>();
  private long held;

  /** Without {@code keepsAtoms}, everything is multiplied out down to the variables. */
  TermExpander(
      MonomialSum.Ring<E> ring, Summations<E> summations, Terms<E> terms, boolean keepsAtoms) {
    this.ring = ring;
    this.summations = summations;
    this.terms = terms;
    this.keepsAtoms = keepsAtoms;
    field = ring.mapping().field;
    polynomials = ring.polynomials();
  }

  /** Expands a term in the variable at {@code level}; none of its variables lies deeper. */
  MonomialSum<E> expand(Term<E> term, int level) {
    Term.Shape<E> shape = term.shape;
    if (shape instanceof Term.Constant<E> constant) {
      return ring.constant(constant.value());
    } else if (shape instanceof Term.Variable) {
      return term.mentions(level) ? ring.of(polynomials.monomial(field.one(), 1)) : atom(term);
    } else if (shape instanceof Term.Addition<E> addition) {
      return add(addition.terms(), level);
    } else if (shape instanceof Term.Product<E> product) {
      return multiply(product.factors(), level);
    } else if (shape instanceof Term.Power<E> power) {
      return expand(power.base(), level).power(power.exponent());
    } else if (staysWhole(term, level)) {
      return atom(term);
    } else if (shape instanceof Term.Composition<E> composition) {
      return compose(composition.outer(), composition.inner(), level);
    }
    return sum((Term.Summation<E>) shape, level);
  }

  private boolean staysWhole(Term<E> term, int level) {
    return keepsAtoms && !term.isClosed() && !term.mentions(level);
  }

  private MonomialSum<E> atom(Term<E> term) {
    return ring.of(Monomial.of(term), polynomials.constant(field.one()));
  }

  private MonomialSum<E> add(List<Term<E>> addends, int level) {
    MonomialSum<E> total = ring.zero();
    List<Term<E>> outer = new ArrayList<>();
    for (Term<E> addend : addSingles(addends, level, total)) {
      if (staysWhole(addend, level)) {
        outer.add(addend);
      } else {
        total.add(expandBeside(total, addend, level));
      }
    }
    if (!outer.isEmpty()) {
      total.add(
          outer.size() == 1
              ? expandBeside(total, outer.get(0), level)
              : atom(terms.addition(outer)));
    }
    return total;
  }

  /**
   * Adds to {@code total} the addends of the form c x^k, and returns the others. One by one, a
   * polynomial that is written out would cost the square of its length.
   */
  private List<Term<E>> addSingles(List<Term<E>> addends, int level, MonomialSum<E> total) {
    Map<Integer, E> coefficients = new HashMap<>();
    List<Term<E>> others = new ArrayList<>();
    for (Term<E> addend : addends) {
      Single<E> single = single(addend, level).orElse(null);
      if (single == null
          || coefficients.putIfAbsent(single.power(), single.coefficient()) != null) {
        others.add(addend);
      }
    }
    if (!coefficients.isEmpty()) {
      IntStream powers = IntStream.rangeClosed(0, Collections.max(coefficients.keySet()));
      total.add(
          ring.of(
              polynomials.of(
                  powers.mapToObj(k -> coefficients.getOrDefault(k, field.zero())).toList())));
    }
    return others;
  }

  /** Returns a product of constants and powers of the variable as such. */
  private Optional<Single<E>> single(Term<E> term, int level) {
    Term.Shape<E> shape = term.shape;
    if (shape instanceof Term.Constant<E> constant) {
      return Optional.of(new Single<>(constant.value(), 0));
    } else if (shape instanceof Term.Variable && term.mentions(level)) {
      return Optional.of(new Single<>(field.one(), 1));
    } else if (shape instanceof Term.Power<E> power
        && power.base().shape instanceof Term.Variable) {
      return single(power.base(), level).map(base -> new Single<>(field.one(), power.exponent()));
    } else if (shape instanceof Term.Product<E> product) {
      Single<E> all = new Single<>(field.one(), 0);
      for (Term<E> factor : product.factors()) {
        Single<E> next = single(factor, level).orElse(null);
        if (next == null) {
          return Optional.empty();
        }
        all =
            new Single<>(
                polynomials.times(all.coefficient(), next.coefficient()),
                all.power() + next.power());
      }
      return Optional.of(all);
    }
    return Optional.empty();
  }

  private MonomialSum<E> multiply(List<Term<E>> factors, int level) {
    List<Term<E>> outer = new ArrayList<>();
    List<Term<E>> inner = new ArrayList<>();
    for (Term<E> factor : factors) {
      (staysWhole(factor, level) ? outer : inner).add(factor);
    }
    if (outer.size() < 2) {
      return balancedProduct(factors, level);
    }
    return balancedProduct(inner, level).times(atom(terms.product(outer)));
  }

  private MonomialSum<E> balancedProduct(List<Term<E>> factors, int level) {
    if (factors.size() <= 1) {
      return factors.isEmpty() ? ring.one() : expand(factors.get(0), level);
    }
    int half = factors.size() / 2;
    MonomialSum<E> left = balancedProduct(factors.subList(0, half), level);
    hold(left.room());
    MonomialSum<E> right = balancedProduct(factors.subList(half, factors.size()), level);
    hold(-left.room());
    return left.times(right);
  }

  private MonomialSum<E> sum(Term.Summation<E> sum, int level) {
    MonomialSum<E> body = expand(sum.body(), sum.level());
    MonomialSum<E> total = ring.zero();
    MonomialSum<E> minusOne = ring.constant(field.negate(field.one()));
    hold(body.room());
    for (Map.Entry<Monomial<E>, Poly<E>> part : body.parts().entrySet()) {
      Poly<E> running = summations.runningTotal(part.getValue(), sum.offset());
      MonomialSum<E> value = compose(running, sum.below(), level).times(minusOne);
      value.add(compose(running, sum.to(), level));
      for (Monomial.Factor<E> factor : part.getKey().factors()) {
        value = value.times(remember(factor.atom(), level).power(factor.exponent()));
      }
      total.add(value);
    }
    hold(-body.room());
    return total;
  }

  private MonomialSum<E> compose(Poly<E> outer, Term<E> argument, int level) {
    if (outer.degree() > LONGEST_SPREAD && !argument.isClosed() && !argument.mentions(level)) {
      hold(polynomials.room(outer));
      return atom(terms.composition(outer, argument));
    }
    MonomialSum<E> inner = remember(argument, level);
    if (inner.isUnivariate()) {
      return ring.of(summations.compose(outer, inner.univariate()));
    }
    MonomialSum<E> result = ring.constant(outer.coefficient(0));
    MonomialSum<E> power = ring.one();
    for (int k = 1; k <= outer.degree(); k++) {
      power = power.times(inner);
      result.add(power.times(ring.constant(outer.coefficient(k))));
    }
    return result;
  }

  /** Atoms and bounds recur in every monomial; expanding them anew would multiply by level. */
  private MonomialSum<E> remember(Term<E> term, int level) {
    Key<E> key = new Key<>(term, level);
    MonomialSum<E> expansion = remembered.get(key);
    if (expansion == null) {
      expansion = expand(term, level);
      hold(expansion.room());
      remembered.put(key, expansion);
    }
    return expansion;
  }

  private MonomialSum<E> expandBeside(MonomialSum<E> waiting, Term<E> term, int level) {
    hold(waiting.room());
    MonomialSum<E> expansion = expand(term, level);
    hold(-waiting.room());
    return expansion;
  }

  /** Counts the memory of results that wait while others are worked out. */
  private void hold(long room) {
    held += room;
    if (held > Limits.EXPANSION_COEFFICIENTS) {
      throw new MonomialSum.Overflow();
    }
  }
}
