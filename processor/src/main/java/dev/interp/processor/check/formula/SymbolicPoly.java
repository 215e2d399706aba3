package dev.interp.processor.check.formula;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.poly.Poly;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Refusal;
import java.math.BigInteger;
import java.util.Optional;

/** A checked formula in at most one variable, whose degree is bounded but not yet known. */
public record SymbolicPoly<E>(Mapping<E> mapping, Terms<E> terms, Term<E> term, int offset) {
  private static final int FIRST_ALLOWANCE = 256;
  private static final int GROWTH = 16;

  /**
   * Returns the polynomial. Atoms help where there are many variables and harm where there are many
   * different combinations of a few, so both ways are tried in turn with a growing allowance.
   */
  public Poly<E> polynomial() {
    Summations<E> summations = new Summations<>(mapping, offset);
    for (int most = FIRST_ALLOWANCE; most <= Limits.EXPANSION_PRODUCTS; most *= GROWTH) {
      MonomialSum.Ring<E> ring =
          new MonomialSum.Ring<>(mapping, new Polynomials<>(mapping, offset), most);
      Optional<Poly<E>> result =
          attempt(new TermExpander<>(ring, summations, terms, true))
              .or(() -> attempt(new TermExpander<>(ring, summations, terms, false)));
      if (result.isPresent()) {
        return accepted(result.get());
      }
    }
    throw new Refusal(
        Tag.LIMIT_EXCEEDED,
        offset,
        "multiplied out, this is past the limit of "
            + Limits.EXPANSION_PRODUCTS
            + " products of variables or "
            + Limits.EXPANSION_COEFFICIENTS
            + " coefficients");
  }

  private Optional<Poly<E>> attempt(TermExpander<E> expander) {
    try {
      return Optional.of(expander.expand(term, 1).univariate());
    } catch (MonomialSum.Overflow overflow) {
      return Optional.empty();
    }
  }

  /** From degree q on, different polynomials over a field of q elements have the same values. */
  private Poly<E> accepted(Poly<E> poly) {
    if (!mapping.hasAtLeast(BigInteger.valueOf(poly.degree() + 1L))) {
      throw new Refusal(
          Tag.FIELD_TOO_SMALL,
          offset,
          "the field is too small: degree "
              + poly.degree()
              + " takes "
              + (poly.degree() + 1)
              + " distinct points, and there are fewer "
              + mapping.describe());
    }
    for (E coefficient : poly.coefficients()) {
      if (coefficient instanceof Rational exact) {
        mapping.budget.keep(exact);
      }
    }
    return poly;
  }
}
