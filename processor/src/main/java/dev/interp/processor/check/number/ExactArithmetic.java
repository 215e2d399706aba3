package dev.interp.processor.check.number;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Limits;
import dev.interp.grammar.source.Tag;
import dev.interp.grammar.tree.Expression.Operator;
import dev.interp.processor.check.report.Budget;
import dev.interp.processor.check.report.Refusal;
import dev.interp.processor.data.Numerals;
import java.math.BigInteger;

/** Arithmetic on exact numbers that keeps them within the limit and charges for the work. */
public final class ExactArithmetic {
  private static final int STEPS_PER_OPERATION = 150;

  private final Budget budget;

  public ExactArithmetic(Budget budget) {
    this.budget = budget;
  }

  public Rational literal(String numeral, int offset) {
    return Numerals.value(numeral, budget::spend).orElseThrow(() -> tooLarge(offset));
  }

  public Rational negate(Rational a) {
    budget.spend(STEPS_PER_OPERATION + words(a));
    return a.negate();
  }

  /** Returns {@code a operator b}, where b stands at {@code offset}. */
  public Rational apply(Rational a, Operator operator, Rational b, int offset) {
    if (operator == Operator.DIVIDE && b.signum() == 0) {
      throw divisionByZero(offset);
    }
    boolean integers = a.isInteger() && b.isInteger() && operator != Operator.DIVIDE;
    long length = words(a) + words(b);
    if (integers) {
      long product = operator == Operator.TIMES ? words(a) * words(b) : 0;
      budget.spend(STEPS_PER_OPERATION + 8 * length + product);
    } else {
      budget.spend(stepsToCancel(length));
    }
    return checked(
        switch (operator) {
          case PLUS -> a.add(b);
          case MINUS -> a.subtract(b);
          case TIMES -> a.multiply(b);
          case DIVIDE -> a.divide(b);
        },
        offset);
  }

  public Rational power(Rational base, BigInteger exponent, int offset) {
    if (base.signum() == 0 && exponent.signum() < 0) {
      throw divisionByZero(offset);
    }
    int bits = Math.max(base.numerator().abs().bitLength(), base.denominator().bitLength());
    if (bits == 1) {
      // The powers of 0, 1 and -1 depend only on whether the exponent is zero, odd or even.
      return base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2);
    }
    // The result has more bits than this, and at most twice as many.
    BigInteger least = exponent.abs().multiply(BigInteger.valueOf(bits - 1));
    if (least.compareTo(BigInteger.valueOf(Limits.NUMBER_BITS)) >= 0) {
      throw tooLarge(offset);
    }
    long words = exponent.abs().longValue() * bits / Long.SIZE + 1;
    budget.spend(STEPS_PER_OPERATION + words * words);
    return checked(base.pow(exponent.intValueExact()), offset);
  }

  /** Returns top (top - 1) ... (top - k + 1) / k!, which is 0 for a negative k. */
  public Rational binomial(Rational top, BigInteger k, int offset) {
    boolean natural = top.isInteger() && top.signum() >= 0;
    BigInteger factors = natural ? k.min(top.numerator().subtract(k)) : k;
    if (factors.signum() < 0) {
      return Rational.ZERO;
    }
    if (factors.compareTo(BigInteger.valueOf(Limits.NUMBER_BITS)) > 0) {
      throw tooLarge(offset);
    }
    Rational result = Rational.ONE;
    for (int i = 0; i < factors.intValue(); i++) {
      Rational factor = apply(top, Operator.MINUS, Rational.of(i), offset);
      result = apply(result, Operator.TIMES, factor, offset);
      budget.spend(64 * words(result));
      result = result.divide(Rational.of(i + 1L));
    }
    return result;
  }

  public static long words(Rational a) {
    return ((long) a.numerator().bitLength() + a.denominator().bitLength()) / Long.SIZE + 1;
  }

  /** Returns the cost of a greatest common divisor of numbers this many words long together. */
  public static long stepsToCancel(long words) {
    return 200 * words + 4 * words * words;
  }

  public static Rational checked(Rational value, int offset) {
    if (Numerals.bits(value) > Limits.NUMBER_BITS) {
      throw tooLarge(offset);
    }
    return value;
  }

  public static Refusal tooLarge(int offset) {
    return new Refusal(Tag.LIMIT_EXCEEDED, offset, Numerals.TOO_LARGE);
  }

  public static Refusal divisionByZero(int offset) {
    return new Refusal(Tag.DIVISION_BY_ZERO, offset, "this divides by 0");
  }

  /** Returns {@code value}, which the message calls {@code role} if it is no integer. */
  public static BigInteger integer(Rational value, int offset, String role) {
    if (!value.isInteger()) {
      throw new Refusal(
          Tag.NOT_AN_INTEGER, offset, role + " must be an integer, but is " + show(value));
    }
    return value.numerator();
  }

  /** Returns a number as a message shows it. */
  public static String show(Object number) {
    return Characters.clip(number.toString());
  }
}
