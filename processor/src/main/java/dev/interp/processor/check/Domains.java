package dev.interp.processor.check;

import static dev.interp.processor.check.number.ExactArithmetic.show;

import dev.interp.field.BigFp;
import dev.interp.field.Fp;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.FieldClause;
import dev.interp.processor.check.expression.Context;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.model.Domain;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Checks field clauses. A field is built, and its modulus tested, once for each source. */
final class Domains {
  private static final int LARGEST_TRIAL_DIVISOR = 1000;

  private final Context context;
  private final Map<BigInteger, Optional<Domain<?>>> primeFields = new HashMap<>();
  private final BinaryDomains binaryFields;

  Domains(Context context) {
    this.context = context;
    binaryFields = new BinaryDomains(context);
  }

  Domain<?> of(FieldClause clause) {
    if (clause instanceof FieldClause.Modulo modulo) {
      return prime(context.integer(modulo.modulus(), "the modulus"), modulo.modulus().offset());
    }
    return clause instanceof FieldClause.Galois galois ? galois(galois) : new Domain.Rationals();
  }

  private Domain<?> prime(BigInteger modulus, int offset) {
    return primeField(modulus, offset)
        .orElseThrow(
            () ->
                new Refusal(
                    Tag.COMPOSITE_MODULUS,
                    offset,
                    "the modulus " + show(modulus) + " is not prime" + evidence(modulus)));
  }

  private Optional<Domain<?>> primeField(BigInteger modulus, int offset) {
    if (modulus.bitLength() > Limits.MODULUS_BITS) {
      throw new Refusal(
          Tag.LIMIT_EXCEEDED,
          offset,
          "the modulus has "
              + modulus.bitLength()
              + " bits, more than the limit of "
              + Limits.MODULUS_BITS);
    }
    return primeFields.computeIfAbsent(modulus, this::fieldModulo);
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

  private Domain<?> galois(FieldClause.Galois clause) {
    int offset = clause.size().offset();
    BigInteger size = context.integer(clause.size(), "the size of a field");
    boolean binary = size.compareTo(BigInteger.TWO) >= 0 && size.bitCount() == 1;
    if (binary && (size.bitLength() > 2 || clause.polynomial().isPresent())) {
      return binaryFields.of(size.bitLength() - 1, offset, clause.polynomial());
    }
    Domain<?> prime =
        primeField(size, offset)
            .orElseThrow(
                () ->
                    new Refusal(
                        Tag.BAD_FIELD,
                        offset,
                        "GF takes a size 2^k or a prime, but this is " + show(size)));
    if (clause.polynomial().isPresent()) {
      throw new Refusal(
          Tag.BAD_FIELD, offset, "a prime field is written mod p or GF(p), with no polynomial");
    }
    return prime;
  }
}
