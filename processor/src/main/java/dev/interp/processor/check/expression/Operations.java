package dev.interp.processor.check.expression;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression.Operator;
import dev.interp.processor.check.expression.Operand.Element;
import dev.interp.processor.check.expression.Operand.Exact;
import dev.interp.processor.check.expression.Operand.Symbolic;
import dev.interp.processor.check.formula.SymbolicPoly;
import dev.interp.processor.check.formula.Term;
import dev.interp.processor.check.formula.Terms;
import dev.interp.processor.check.number.ExactArithmetic;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Refusal;
import java.math.BigInteger;
import java.util.List;

/**
 * The language's operators on operands of any kind. Constants are folded; the rest become terms.
 */
final class Operations<E> {
  final Terms<E> terms;
  private final ExactArithmetic arithmetic;
  private final Mapping<E> mapping;
  private final Field<E> field;

  Operations(ExactArithmetic arithmetic, Mapping<E> mapping) {
    this.arithmetic = arithmetic;
    this.mapping = mapping;
    field = mapping.field;
    terms = new Terms<>(mapping.budget);
  }

  /** Over Q an element is an exact number again, and is held to the limit on those. */
  Operand<E> of(E element, int offset) {
    return element instanceof Rational number
        ? new Exact<>(number, offset)
        : new Element<>(element);
  }

  Operand<E> of(Term<E> term, int offset) {
    requireDegree(BigInteger.valueOf(term.degree), offset);
    return new Symbolic<>(term);
  }

  /** Works out a term without free variables at once, so that it can serve as a constant. */
  Operand<E> settle(Term<E> term, int offset) {
    Operand<E> symbolic = of(term, offset);
    return term.isClosed()
        ? of(new SymbolicPoly<>(mapping, terms, term, offset).polynomial().coefficient(0), offset)
        : symbolic;
  }

  /** Finds out at once, where that is in doubt, whether a term in the parameter can be expanded. */
  void requireLargeEnoughField(Term<E> term, int offset) {
    if (!mapping.hasAtLeast(BigInteger.valueOf(term.degree + 1))) {
      new SymbolicPoly<>(mapping, terms, term, offset).polynomial();
    }
  }

  /** Returns an operand that is not symbolic as an element of the field. */
  E element(Operand<E> operand) {
    return operand instanceof Exact<E> exact
        ? mapping.element(exact.number(), exact.offset())
        : ((Element<E>) operand).value();
  }

  /** Returns an exact number as an element of the field, and any other operand as it is. */
  Operand<E> inField(Operand<E> operand) {
    return operand instanceof Exact<E> exact ? of(element(exact), exact.offset()) : operand;
  }

  Term<E> term(Operand<E> operand) {
    return operand instanceof Symbolic<E> symbolic
        ? symbolic.term()
        : terms.constant(element(operand));
  }

  Operand<E> negate(Operand<E> operand, int offset) {
    if (operand instanceof Exact<E> exact) {
      return new Exact<>(arithmetic.negate(exact.number()), offset);
    }
    if (operand instanceof Symbolic<E> symbolic) {
      return of(terms.product(List.of(minusOne(), symbolic.term())), offset);
    }
    return of(field.negate(element(operand)), offset);
  }

  Term<E> minusOne() {
    return terms.constant(field.negate(field.one()));
  }

  /** Returns {@code a operator b} for two constants, where b stands at {@code offset}. */
  Operand<E> fold(Operand<E> a, Operator operator, Operand<E> b, int offset) {
    if (a instanceof Exact<E> left && b instanceof Exact<E> right) {
      Rational number = arithmetic.apply(left.number(), operator, right.number(), offset);
      return new Exact<>(number, left.offset());
    }
    mapping.budget.spend(mapping.stepsPerProduct());
    return of(
        switch (operator) {
          case PLUS -> field.add(element(a), element(b));
          case MINUS -> field.subtract(element(a), element(b));
          case TIMES -> field.multiply(element(a), element(b));
          case DIVIDE -> field.multiply(element(a), inverse(b, offset));
        },
        offset);
  }

  /** Returns the term that {@code operator b} adds to a sum or to a product. */
  Term<E> link(Operator operator, Operand<E> b, int offset) {
    return switch (operator) {
      case PLUS, TIMES -> term(b);
      // Negating in the field keeps x - 1 valid in GF(2^k), where -1 names no element.
      case MINUS -> term(negate(inField(b), offset));
      case DIVIDE -> terms.constant(inverse(b, offset));
    };
  }

  private E inverse(Operand<E> divisor, int offset) {
    if (divisor instanceof Symbolic) {
      throw notPolynomial(offset, "a polynomial may be divided only by a constant");
    }
    E element = element(divisor);
    if (field.isZero(element)) {
      throw divisor instanceof Exact<E> exact && exact.number().signum() != 0
          ? new Refusal(
              Tag.DIVISION_BY_ZERO,
              offset,
              "this divides by " + show(exact.number()) + ", which is 0 " + mapping.describe())
          : ExactArithmetic.divisionByZero(offset);
    }
    mapping.budget.spend(64 * mapping.stepsPerProduct());
    return field.inverse(element);
  }

  Operand<E> power(Operand<E> base, BigInteger exponent, int offset) {
    if (base instanceof Exact<E> exact) {
      return new Exact<>(arithmetic.power(exact.number(), exponent, offset), offset);
    }
    if (base instanceof Symbolic<E> symbolic) {
      if (exponent.signum() < 0) {
        throw notPolynomial(offset, "a variable has the negative exponent " + show(exponent));
      }
      requireDegree(exponent.multiply(BigInteger.valueOf(symbolic.term().degree)), offset);
      return exponent.signum() == 0
          ? new Exact<>(Rational.ONE, offset)
          : of(terms.power(symbolic.term(), exponent.intValueExact()), offset);
    }
    E factor = exponent.signum() < 0 ? inverse(base, offset) : element(base);
    return of(mapping.power(factor, exponent.abs()), offset);
  }

  /** Refuses a degree that needs more coefficients than a declaration may have. */
  void requireDegree(BigInteger degree, int offset) {
    int limit = mapping.domain.nodeLimit() - 1;
    if (degree.compareTo(BigInteger.valueOf(limit)) > 0) {
      throw new Refusal(
          Tag.LIMIT_EXCEEDED,
          offset,
          "the degree here may reach "
              + show(degree)
              + ", more than the limit of "
              + limit
              + " "
              + mapping.describe());
    }
  }

  static Refusal notPolynomial(int offset, String why) {
    return new Refusal(Tag.NOT_POLYNOMIAL, offset, "this is not a polynomial: " + why);
  }
}
