package dev.interp.processor.check;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.BigFp;
import dev.interp.field.BinaryField;
import dev.interp.field.Fp;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression;
import dev.interp.grammar.tree.FieldClause;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.model.Domain;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Checks field clauses. A field is built, and its modulus tested, once for each source. */
final class Domains {
  private static final int LARGEST_TRIAL_DIVISOR = 1000;

  private final Context context;
  private final Map<BigInteger, Optional<Domain<?>>> primeFields = new HashMap<>();
  private final Map<Long, Domain<?>> binaryFields = new HashMap<>();

  Domains(Context context) {
    this.context = context;
  }

  Domain<?> of(FieldClause clause) {
    if (clause instanceof FieldClause.Modulo modulo) {
      return prime(modulo.modulus());
    }
    return clause instanceof FieldClause.Binary binary ? binary(binary) : new Domain.Rationals();
  }

  private Domain<?> prime(Expression expression) {
    BigInteger modulus = context.integer(expression, "the modulus");
    if (modulus.bitLength() > Limits.MODULUS_BITS) {
      throw new Refusal(
          Tag.LIMIT_EXCEEDED,
          expression.offset(),
          "the modulus has "
              + modulus.bitLength()
              + " bits, more than the limit of "
              + Limits.MODULUS_BITS);
    }
    return primeFields
        .computeIfAbsent(modulus, this::fieldModulo)
        .orElseThrow(
            () ->
                new Refusal(
                    Tag.COMPOSITE_MODULUS,
                    expression.offset(),
                    "the modulus " + show(modulus) + " is not prime" + evidence(modulus)));
  }

  private Optional<Domain<?>> fieldModulo(BigInteger modulus) {
    if (modulus.compareTo(BigInteger.TWO) < 0) {
      return Optional.empty();
    }
    long bits = modulus.bitLength();
    context.budget.spend(bits <= Long.SIZE ? 20_000 : bits * bits * (100 + bits / 100));
    try {
      return Optional.of(
          bits <= Long.SIZE
              ? new Domain.WordPrime(Fp.of(modulus.longValue()))
              : new Domain.LargePrime(BigFp.of(modulus)));
    } catch (IllegalArgumentException composite) {
      return Optional.empty();
    }
  }

  private static String evidence(BigInteger modulus) {
    if (modulus.compareTo(BigInteger.TWO) > 0 && modulus.bitCount() == 1) {
      return "; the field with 2^k elements is written over GF(2^k, polynomial)";
    }
    for (int d = 2; d < LARGEST_TRIAL_DIVISOR && modulus.compareTo(BigInteger.TWO) > 0; d++) {
      if (modulus.mod(BigInteger.valueOf(d)).signum() == 0) {
        return ": it is divisible by " + d;
      }
    }
    return "";
  }

  private Domain<?> binary(FieldClause.Binary clause) {
    int offset = clause.size().offset();
    BigInteger size = context.integer(clause.size(), "the size of a field");
    if (size.compareTo(BigInteger.TWO) < 0 || size.bitCount() != 1) {
      throw new Refusal(
          Tag.BAD_FIELD,
          offset,
          "GF takes a size 2^k, but this is " + show(size) + "; a prime field is written mod p");
    }
    int k = size.bitLength() - 1;
    if (k > Limits.BINARY_FIELD_BITS) {
      throw new Refusal(
          Tag.LIMIT_EXCEEDED,
          offset,
          "GF(2^" + k + ") is larger than the limit of GF(2^" + Limits.BINARY_FIELD_BITS + ")");
    }
    if (clause.polynomial().isEmpty()) {
      throw new Refusal(
          Tag.BAD_FIELD,
          offset,
          "spell out the irreducible polynomial, as in GF(2^8, 0x11D): 0x11B and 0x11D are both in"
              + " common use and give different results");
    }
    long polynomial = irreducible(k, clause.polynomial().get());
    return binaryFields.computeIfAbsent(
        polynomial,
        unused -> {
          // The field keeps tables of logarithms.
          context.budget.spend(1000L << k);
          return new Domain.Binary(BinaryField.of(k, polynomial));
        });
  }

  private long irreducible(int k, Expression expression) {
    BigInteger polynomial = context.integer(expression, "the polynomial of a field");
    String hex = show(polynomial.abs().toString(16).toUpperCase(Locale.ROOT));
    String shown = (polynomial.signum() < 0 ? "-0x" : "0x") + hex;
    if (polynomial.signum() < 0 || polynomial.bitLength() != k + 1) {
      throw new Refusal(
          Tag.BAD_FIELD,
          expression.offset(),
          "GF(2^"
              + k
              + ") needs a polynomial of degree "
              + k
              + ", whose highest bit is bit "
              + k
              + ", but this is "
              + shown);
    }
    if (!binaryFields.containsKey(polynomial.longValue())
        && !BinaryField.isIrreducible(polynomial.longValue())) {
      throw new Refusal(
          Tag.REDUCIBLE_POLYNOMIAL,
          expression.offset(),
          "the polynomial " + shown + " is reducible, so it defines no field");
    }
    return polynomial.longValue();
  }
}
