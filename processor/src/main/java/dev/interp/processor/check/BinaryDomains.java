package dev.interp.processor.check;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.BinaryField;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.Expression.Name;
import dev.interp.poly.Poly;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.expression.ExpressionWalk;
import dev.interp.processor.check.expression.References;
import dev.interp.processor.check.number.Mapping;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.model.Domain;
import dev.interp.processor.model.Numbers;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Checks {@code GF(2^k, polynomial)}. Each polynomial is tested once for each source. */
final class BinaryDomains {
  /** Where a polynomial in x is multiplied out: GF(2) itself would hide a term written twice. */
  private static final Domain<Long> INTEGERS = new Domain.WordPrime(Fp.of((1L << 61) - 1));

  private final Context context;
  private final Map<BigInteger, Optional<Domain<?>>> fields = new HashMap<>();

  BinaryDomains(Context context) {
    this.context = context;
  }

  /** Returns the field whose size, 2^k, is written at {@code offset}. */
  Domain<?> of(int k, int offset, Optional<Expression> given) {
    if (k > Limits.BINARY_FIELD_BITS) {
      throw new Refusal(
          Tag.LIMIT_EXCEEDED,
          offset,
          "GF(2^" + k + ") is larger than the limit of GF(2^" + Limits.BINARY_FIELD_BITS + ")");
    }
    if (given.isEmpty()) {
      throw new Refusal(
          Tag.BAD_FIELD,
          offset,
          "spell out the irreducible polynomial, as in GF(2^8, 0x11D): 0x11B and 0x11D are both in"
              + " common use and give different results");
    }
    BigInteger polynomial = bits(given.get());
    String hex = show(polynomial.abs().toString(16).toUpperCase(Locale.ROOT));
    String shown = (polynomial.signum() < 0 ? "-0x" : "0x") + hex;
    if (polynomial.signum() < 0 || polynomial.bitLength() != k + 1) {
      throw new Refusal(
          Tag.BAD_FIELD,
          given.get().offset(),
          "GF(2^"
              + k
              + ") needs a polynomial of degree "
              + k
              + ", whose highest bit is bit "
              + k
              + ", but this is "
              + shown);
    }
    return fields
        .computeIfAbsent(polynomial, unused -> field(k, polynomial))
        .orElseThrow(
            () ->
                new Refusal(
                    Tag.REDUCIBLE_POLYNOMIAL,
                    given.get().offset(),
                    "the polynomial " + shown + " is reducible, so it defines no field"));
  }

  private Optional<Domain<?>> field(int k, BigInteger polynomial) {
    // The field keeps tables of logarithms.
    context.budget.spend(1000L << k);
    return BinaryField.isIrreducible(polynomial.longValue())
        ? Optional.of(new Domain.Binary(BinaryField.of(k, polynomial.longValue())))
        : Optional.empty();
  }

  /** Returns the bits of a number, or of a polynomial in a name that means nothing else. */
  private BigInteger bits(Expression expression) {
    Optional<Name> variable =
        new References(expression)
            .numbers().stream().filter(name -> !context.names.isKnown(name)).findFirst();
    if (variable.isEmpty() || !looksLikePolynomial(expression)) {
      return context.integer(expression, "the polynomial of a field");
    }
    Poly<Long> polynomial =
        ExpressionWalk.formula(
                context, new Mapping<>(INTEGERS, context.budget), variable, expression)
            .polynomial();
    byte[] bytes = new byte[polynomial.degree() / Byte.SIZE + 1];
    for (int i = 0; i <= polynomial.degree(); i++) {
      Rational coefficient = Numbers.nearestZero(INTEGERS, polynomial.coefficient(i));
      int bit = coefficient.numerator().abs().bitLength();
      if (bit > 1) {
        throw new Refusal(
            Tag.BAD_FIELD,
            expression.offset(),
            "the coefficients of a field's polynomial are 0 and 1, but that of "
                + variable.get().text()
                + "^"
                + i
                + " is neither");
      }
      bytes[bytes.length - 1 - i / Byte.SIZE] |= (byte) (bit << (i % Byte.SIZE));
    }
    return new BigInteger(1, bytes);
  }

  /** A name alone, or the D of 11D, is more likely a mistake of another kind. */
  private static boolean looksLikePolynomial(Expression polynomial) {
    return polynomial instanceof Expression.Chain chain
        ? chain.isAdditive()
        : polynomial instanceof Expression.Power;
  }
}
