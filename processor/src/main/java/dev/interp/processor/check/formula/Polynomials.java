package dev.interp.processor.check.formula;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.poly.Poly;
import dev.interp.processor.check.number.ExactArithmetic;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.data.Numerals;
import dev.interp.processor.model.Domain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The runtime's polynomial arithmetic, with each operation charged for before it is done. */
final class Polynomials<E> {
  private static final int STEPS_PER_CALL = 600;

  /** Allows for the three transforms that a prime without roots of unity takes. */
  private static final int STEPS_PER_BUTTERFLY = 10;

  private final Mapping<E> mapping;
  private final Field<E> field;
  private final int offset;

  /** Numbers that grow too large over Q are reported at {@code offset}. */
  Polynomials(Mapping<E> mapping, int offset) {
    this.mapping = mapping;
    this.field = mapping.field;
    this.offset = offset;
  }

  Poly<E> of(List<E> coefficients) {
    mapping.budget.spend(STEPS_PER_CALL + 20L * coefficients.size());
    for (E coefficient : coefficients) {
      checked(coefficient);
    }
    return Poly.of(field, coefficients);
  }

  Poly<E> constant(E value) {
    return of(List.of(value));
  }

  Poly<E> monomial(E coefficient, int power) {
    List<E> coefficients = new ArrayList<>(Collections.nCopies(power, field.zero()));
    coefficients.add(coefficient);
    return of(coefficients);
  }

  Poly<E> add(Poly<E> a, Poly<E> b) {
    long steps = STEPS_PER_CALL + (10 + 10 * mapping.words) * (a.degree() + b.degree() + 2);
    for (int i = 0; mapping.isExact() && i <= b.degree(); i++) {
      steps += ExactArithmetic.stepsToCancel(words(a.coefficient(i)) + words(b.coefficient(i)));
    }
    mapping.budget.spend(steps);
    return checked(a.add(b));
  }

  Poly<E> multiply(Poly<E> a, Poly<E> b) {
    if (isOne(a) || isOne(b)) {
      return isOne(a) ? b : a;
    }
    if (Math.min(a.degree(), b.degree()) == 0) {
      Poly<E> longer = a.degree() == 0 ? b : a;
      E factor = (a.degree() == 0 ? a : b).coefficient(0);
      return of(longer.coefficients().stream().map(c -> times(c, factor)).toList());
    }
    chargeProduct(a, b, 1);
    return checked(a.multiply(b));
  }

  /** Returns the quotient where it is about as long as the divisor. */
  Poly<E> quotient(Poly<E> dividend, Poly<E> divisor) {
    chargeProduct(divisor, divisor, 2);
    return checked(dividend.quotient(divisor));
  }

  Poly<E> power(Poly<E> base, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? constant(field.one()) : base;
    }
    if (base.degree() == 1 && field.isZero(base.coefficient(0))) {
      return monomial(power(constant(base.coefficient(1)), exponent).coefficient(0), exponent);
    }
    Poly<E> half = power(base, exponent / 2);
    Poly<E> square = multiply(half, half);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  E evaluate(Poly<E> poly, E x) {
    mapping.chargeEvaluation(poly.degree() + 1, x, offset);
    return checked(poly.evaluate(x));
  }

  /** Returns the product of two elements. */
  E times(E a, E b) {
    if (field.isZero(a)) {
      return a;
    }
    mapping.budget.spend(
        mapping.isExact()
            ? ExactArithmetic.stepsToCancel(words(a) + words(b))
            : mapping.stepsPerProduct());
    return checked(field.multiply(a, b));
  }

  /** Returns the memory that a polynomial takes, in units of a word-sized coefficient. */
  long room(Poly<E> poly) {
    long overhead = 8;
    if (!mapping.isExact()) {
      return overhead + (poly.degree() + 1) * (mapping.words == 1 ? 1 : 2 + mapping.words / 4);
    }
    return overhead + poly.coefficients().stream().mapToLong(c -> 4 + words(c) / 4).sum();
  }

  private boolean isOne(Poly<E> poly) {
    return poly.degree() == 0 && poly.coefficient(0).equals(field.one());
  }

  private void chargeProduct(Poly<E> a, Poly<E> b, int times) {
    long pairs = (a.degree() + 1L) * (b.degree() + 1L);
    long length = a.degree() + b.degree() + 2L;
    long steps;
    if (mapping.isExact()) {
      long left = wordsOverOneDenominator(a);
      long right = wordsOverOneDenominator(b);
      steps =
          pairs * (30 + left * right / 2) + length * ExactArithmetic.stepsToCancel(left + right);
    } else {
      int levels = Long.SIZE - Long.numberOfLeadingZeros(length);
      long transform =
          length * (lanes() * levels * STEPS_PER_BUTTERFLY + mapping.stepsPerProduct());
      steps = Math.min(pairs * 2 * mapping.stepsPerProduct(), transform);
    }
    mapping.budget.spend(STEPS_PER_CALL + times * steps);
  }

  /** Returns how many word-sized products one in this finite field is worth. */
  private long lanes() {
    if (mapping.domain instanceof Domain.BitPatterns<E> binary) {
      // Each bit is transformed apart, and needs room for the 2k - 1 bits of a product.
      return binary.bits() / 2 + 1L;
    }
    return mapping.words == 1 ? 1 : 3 * mapping.words;
  }

  /** Products over Q are taken on integers, whose length the common denominator decides. */
  private long wordsOverOneDenominator(Poly<E> poly) {
    BigInteger common = BigInteger.ONE;
    long longest = 0;
    for (E coefficient : poly.coefficients()) {
      if (coefficient instanceof Rational exact) {
        longest = Math.max(longest, exact.numerator().bitLength());
        if (!exact.isInteger()) {
          mapping.budget.spend(200 + 8L * words(coefficient) * (common.bitLength() / Long.SIZE));
          common = common.multiply(Rational.of(common, exact.denominator()).denominator());
        }
        if (common.bitLength() > Limits.NUMBER_BITS) {
          throw ExactArithmetic.tooLarge(offset);
        }
      }
    }
    return (longest + common.bitLength()) / Long.SIZE + 1;
  }

  private long words(E element) {
    return element instanceof Rational exact ? ExactArithmetic.words(exact) : mapping.words;
  }

  private Poly<E> checked(Poly<E> poly) {
    if (mapping.isExact()) {
      poly.coefficients().forEach(this::checked);
    }
    return poly;
  }

  private E checked(E element) {
    if (element instanceof Rational exact && Numerals.bits(exact) > Limits.NUMBER_BITS) {
      throw ExactArithmetic.tooLarge(offset);
    }
    return element;
  }
}
