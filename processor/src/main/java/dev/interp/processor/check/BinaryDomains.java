package dev.interp.processor.check;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.BigBinaryField;
import dev.interp.field.BinaryField;
import dev.interp.field.Fp;
import dev.interp.field.Rational;
import dev.interp.grammar.parse.SourceParser;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Span;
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
import dev.interp.processor.model.Domain.BitPatterns;
import dev.interp.processor.model.Numbers;
import java.math.BigInteger;
import java.util.HashMap;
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
          "spell out the irreducible polynomial, as in GF(2^8, 0x11D) or GF(2^128, x^128 + x^7 +"
              + " x^2 + x + 1): each gives different results, and 0x11B is as common as 0x11D");
    }
    BigInteger polynomial = bits(given.get());
    if (polynomial.signum() < 0 || polynomial.bitLength() != k + 1) {
      throw wrongDegree(k, polynomial, given.get());
    }
    return field(polynomial)
        .orElseThrow(
            () ->
                new Refusal(
                    Tag.REDUCIBLE_POLYNOMIAL,
                    given.get().offset(),
                    "the polynomial "
                        + spell(polynomial)
                        + " is reducible, so it defines no field"));
  }

  /** Many libraries leave out the leading term, and write 0x87 for GF(2^128). */
  private Refusal wrongDegree(int k, BigInteger polynomial, Expression written) {
    String reason =
        "GF(2^%s) needs a polynomial of degree %s, whose highest bit is bit %s, but this is %s"
            .formatted(k, k, k, spell(polynomial));
    BigInteger whole = polynomial.setBit(k);
    if (polynomial.signum() < 0 || polynomial.bitLength() > k || field(whole).isEmpty()) {
      return new Refusal(Tag.BAD_FIELD, written.offset(), reason);
    }
    Span span = SourceParser.spanOf(written, context.reporter.source);
    return new Refusal(
            Tag.BAD_FIELD, written.offset(), reason + "; with that bit it is " + spell(whole))
        .with(
            Fix.replace("Add the leading bit", span.start(), span.end(), BitPatterns.spell(whole)));
  }

  private static String spell(BigInteger polynomial) {
    return polynomial.signum() == 0
        ? "0x0"
        : polynomial.signum() < 0 ? "negative" : show(BitPatterns.spell(polynomial));
  }

  private Optional<Domain<?>> field(BigInteger polynomial) {
    return fields.computeIfAbsent(polynomial, this::fieldModulo);
  }

  private Optional<Domain<?>> fieldModulo(BigInteger polynomial) {
    int k = polynomial.bitLength() - 1;
    // A small field gets tables of logarithms. The test of a large one takes k squarings.
    context.budget.spend(k <= Short.SIZE ? 1000L << k : 1000L * k + (long) k * k * k / 20);
    try {
      return Optional.of(
          k <= Domain.Binary.MOST_BITS
              ? new Domain.Binary(BinaryField.of(k, polynomial.longValue()))
              : new Domain.LargeBinary(BigBinaryField.of(k, polynomial)));
    } catch (IllegalArgumentException reducible) {
      return Optional.empty();
    }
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
                context,
                new Mapping<>(INTEGERS, context.budget, () -> "in the polynomial of a field"),
                variable,
                expression)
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
