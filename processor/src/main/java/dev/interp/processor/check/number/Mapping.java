package dev.interp.processor.check.number;

import dev.interp.field.Field;
import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.data.Numerals;
import dev.interp.processor.model.Domain;
import java.math.BigInteger;
import java.util.function.Supplier;

/** Maps exact numbers into a domain, and knows what room and time its elements take. */
public final class Mapping<E> {
  public final Domain<E> domain;
  public final Field<E> field;
  public final Budget budget;

  /** The length of a finite field's elements; 1 over Q, where it varies. */
  public final long words;

  private final Supplier<String> description;

  public Mapping(Domain<E> domain, Budget budget) {
    this(domain, budget, () -> Characters.clip(domain.describe()));
  }

  /** Takes the words that name the domain in messages, where the user did not write it. */
  public Mapping(Domain<E> domain, Budget budget, Supplier<String> description) {
    this.description = description;
    this.domain = domain;
    this.field = domain.field();
    this.budget = budget;
    words = domain.size().map(size -> (size.bitLength() - 1) / Long.SIZE + 1).orElse(1);
  }

  public E element(Rational exact, int offset) {
    if (isExact()) {
      budget.keep(exact);
    } else {
      long inversion = exact.isInteger() ? 0 : words * (600 + 300 * (words - 1));
      budget.spend(50 + (8 + 4 * words) * ExactArithmetic.words(exact) + inversion);
    }
    try {
      return domain.element(exact);
    } catch (ArithmeticException e) {
      throw new Refusal(Tag.DIVISION_BY_ZERO, offset, String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException e) {
      throw new Refusal(Tag.NOT_IN_FIELD, offset, String.valueOf(e.getMessage()));
    }
  }

  /** Returns a power in a finite field, for a non-negative exponent of any length. */
  public E power(E base, BigInteger exponent) {
    budget.spend(2 * stepsPerProduct() * exponent.bitLength());
    E result = field.one();
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = field.multiply(result, result);
      result = exponent.testBit(bit) ? field.multiply(result, base) : result;
    }
    return result;
  }

  /** Charges for evaluating a polynomial of {@code length} coefficients or points at {@code x}. */
  public void chargeEvaluation(int length, E x, int offset) {
    if (x instanceof Rational exact) {
      long bits = (long) length * Numerals.bits(exact);
      if (bits > Limits.RATIONAL_VALUE_BITS) {
        throw new Refusal(
            Tag.LIMIT_EXCEEDED,
            offset,
            "the value here may be longer than the limit of "
                + Limits.RATIONAL_VALUE_BITS
                + " bits");
      }
      long longest = bits / Long.SIZE + length;
      budget.spend(50L * length * longest + ExactArithmetic.stepsToCancel(longest));
    } else {
      budget.spend(length * stepsPerProduct());
    }
  }

  public boolean isExact() {
    return domain instanceof Domain.Rationals;
  }

  /** Returns the cost of one multiplication and one addition in a finite field. */
  public long stepsPerProduct() {
    if (domain instanceof Domain.BitPatterns<E> binary && binary.bits() > Short.SIZE) {
      // Without tables, and without a carry-less product in the processor.
      return 150 * words + 50 * words * words;
    }
    return words == 1 ? 15 : 60 * words + 5 * words * words;
  }

  /** Returns whether the field has at least {@code count} elements. */
  public boolean hasAtLeast(BigInteger count) {
    return domain.size().map(size -> size.compareTo(count) >= 0).orElse(true);
  }

  public String describe() {
    return description.get();
  }

  public String show(E element) {
    return Characters.clip(field.format(element));
  }
}
