package dev.interp.processor.check.formula;

import dev.interp.field.Field;
import dev.interp.grammar.source.Tag;
import dev.interp.poly.Poly;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Refusal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Sums, binomial coefficients and substitution for polynomials in one variable.
 *
 * <p>With D for the derivative, f(x + c) is exp(cD) f, and the F with F(x) - F(x - 1) = f(x) is the
 * integral of D / (1 - exp(-D)) f. A power series in D acts on the coefficients times their
 * factorials as one convolution, so each costs O(M(n)). That needs the factorials to be invertible,
 * which is just when the sum is a polynomial modulo p: 1^(p-1) + ... + n^(p-1) does not even repeat
 * when n grows by p.
 */
public final class Summations<E> {
  private final Mapping<E> mapping;
  private final Field<E> field;
  private final Polynomials<E> polynomials;
  private final int offset;
  private final List<E> factorials = new ArrayList<>();
  private final List<E> inverseFactorials = new ArrayList<>();

  /** The first terms of x / (1 - exp(-x)): the Bernoulli numbers over their factorials. */
  private List<E> bernoulli = List.of();

  public Summations(Mapping<E> mapping, int offset) {
    this.mapping = mapping;
    this.offset = offset;
    field = mapping.field;
    polynomials = new Polynomials<>(mapping, offset);
    factorials.add(field.one());
    inverseFactorials.add(field.one());
  }

  /** Refuses GF(2^k), where counting 1, 2, 3 does not add 1 each time. */
  public static void requireIntegers(Mapping<?> mapping, int offset, String what) {
    if (mapping.domain.isBinary()) {
      throw new Refusal(
          Tag.FIELD_TOO_SMALL,
          offset,
          what
              + " is not a polynomial "
              + mapping.describe()
              + ": the field's characteristic, 2, is too small to count in");
    }
  }

  /** Returns the F with F(0) = 0 and F(x) - F(x - 1) = f(x), for the sum at {@code sumOffset}. */
  Poly<E> runningTotal(Poly<E> f, int sumOffset) {
    int length = f.degree() + 1;
    requireFactorial(length, sumOffset, "the sum of a term of degree " + f.degree());
    if (bernoulli.size() < length) {
      bernoulli = bernoulli(length);
    }
    List<E> derivatives = applySeries(bernoulli.subList(0, length), f);
    List<E> total = new ArrayList<>(length + 1);
    total.add(field.zero());
    for (int j = 0; j < length; j++) {
      total.add(polynomials.times(derivatives.get(j), inverseFactorials.get(j + 1)));
    }
    return polynomials.of(total);
  }

  /** Returns x (x - 1) ... (x - k + 1) / k!. */
  public Poly<E> binomial(int k) {
    requireFactorial(k, offset, "binomial(e, " + k + ")");
    return polynomials.multiply(falling(k), polynomials.constant(inverseFactorials.get(k)));
  }

  /** Returns outer(inner), where the degree of {@code outer} is below the characteristic. */
  Poly<E> compose(Poly<E> outer, Poly<E> inner) {
    if (inner.degree() <= 0) {
      return polynomials.constant(polynomials.evaluate(outer, inner.coefficient(0)));
    }
    if (inner.degree() == 1) {
      return stretch(shift(outer, inner.coefficient(0)), inner.coefficient(1));
    }
    // Neighbouring blocks of coefficients are joined by inner, inner^2, inner^4 and so on.
    List<Poly<E>> blocks = outer.coefficients().stream().map(polynomials::constant).toList();
    Poly<E> power = inner;
    while (blocks.size() > 1) {
      List<Poly<E>> joined = new ArrayList<>();
      for (int i = 0; i < blocks.size(); i += 2) {
        joined.add(
            i + 1 == blocks.size()
                ? blocks.get(i)
                : polynomials.add(blocks.get(i), polynomials.multiply(blocks.get(i + 1), power)));
      }
      blocks = joined;
      power = blocks.size() > 1 ? polynomials.multiply(power, power) : power;
    }
    return blocks.isEmpty() ? outer : blocks.get(0);
  }

  private Poly<E> falling(int k) {
    if (k == 0) {
      return polynomials.constant(field.one());
    }
    Poly<E> half = falling(k / 2);
    Poly<E> even = polynomials.multiply(half, shift(half, field.fromInteger(-(k / 2))));
    Poly<E> last = polynomials.of(List.of(field.fromInteger(1L - k), field.one()));
    return k % 2 == 0 ? even : polynomials.multiply(even, last);
  }

  /** Returns f(x + c). */
  private Poly<E> shift(Poly<E> f, E c) {
    if (field.isZero(c)) {
      return f;
    }
    int length = f.degree() + 1;
    extendFactorials(f.degree());
    Poly<E> exponential = stretch(polynomials.of(inverseFactorials.subList(0, length)), c);
    List<E> derivatives = applySeries(exponential.coefficients(), f);
    return polynomials.of(pointwise(derivatives, inverseFactorials));
  }

  /** Returns f(a x). */
  private Poly<E> stretch(Poly<E> f, E a) {
    if (a.equals(field.one())) {
      return f;
    }
    List<E> powers = new ArrayList<>(List.of(field.one()));
    while (powers.size() <= f.degree()) {
      powers.add(polynomials.times(powers.get(powers.size() - 1), a));
    }
    return polynomials.of(pointwise(f.coefficients(), powers));
  }

  /** Returns the derivatives at 0 of series(D) f, from the 0th to the last that may be nonzero. */
  private List<E> applySeries(List<E> series, Poly<E> f) {
    List<E> derivatives = new ArrayList<>(pointwise(f.coefficients(), factorials));
    Collections.reverse(derivatives);
    Poly<E> product = polynomials.multiply(polynomials.of(derivatives), polynomials.of(series));
    return reversed(product, f.degree() + 1);
  }

  /** Inverts (1 - exp(-x)) / x by a division, whose quotient holds the inverse back to front. */
  private List<E> bernoulli(int length) {
    List<E> divisor = new ArrayList<>(length);
    for (int k = length - 1; k >= 0; k--) {
      E term = inverseFactorials.get(k + 1);
      divisor.add(k % 2 == 0 ? term : field.negate(term));
    }
    Poly<E> dividend = polynomials.monomial(field.one(), 2 * (length - 1));
    return reversed(polynomials.quotient(dividend, polynomials.of(divisor)), length);
  }

  private List<E> reversed(Poly<E> poly, int length) {
    return IntStream.range(0, length).mapToObj(i -> poly.coefficient(length - 1 - i)).toList();
  }

  private List<E> pointwise(List<E> a, List<E> b) {
    return IntStream.range(0, a.size())
        .mapToObj(i -> polynomials.times(a.get(i), b.get(i)))
        .toList();
  }

  private void requireFactorial(int n, int at, String what) {
    if (!mapping.hasAtLeast(BigInteger.valueOf(n + 1L))) {
      throw new Refusal(
          Tag.FIELD_TOO_SMALL,
          at,
          "the field is too small: "
              + what
              + " needs a prime above "
              + n
              + "; its formula is no polynomial "
              + mapping.describe());
    }
    extendFactorials(n);
  }

  private void extendFactorials(int n) {
    int known = factorials.size();
    if (n < known) {
      return;
    }
    for (int k = known; k <= n; k++) {
      factorials.add(polynomials.times(factorials.get(k - 1), field.fromInteger(k)));
    }
    List<E> inverses = new ArrayList<>(List.of(field.inverse(factorials.get(n))));
    for (int k = n; k > known; k--) {
      inverses.add(polynomials.times(inverses.get(n - k), field.fromInteger(k)));
    }
    Collections.reverse(inverses);
    inverseFactorials.addAll(inverses);
  }
}
