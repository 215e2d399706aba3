package dev.interp.processor.data;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.LongConsumer;

/** The exact value of an unsigned numeral: 12, 1_000, 0xFF, 0b101, 0.25, 5. or 1e9. */
public final class Numerals {
  /** Why a number is refused, in a source and in a data file alike. */
  public static final String TOO_LARGE =
      "the number is longer than the limit of " + (Limits.NUMBER_BITS - 1) + " bits";

  private static final int LONG_DIGITS = 18;

  /** No number within the limit has more digits, since each takes more than three bits. */
  private static final int MOST_DIGITS = Limits.NUMBER_BITS / 3;

  private Numerals() {}

  /**
   * Returns the value of a well-formed numeral, or nothing if it is past the limit.
   *
   * @param work is told beforehand how many steps a long conversion takes
   */
  public static Optional<Rational> value(String numeral, LongConsumer work) {
    if (numeral.length() <= LONG_DIGITS && isDigits(numeral)) {
      return Optional.of(Rational.of(Long.parseLong(numeral)));
    }
    String text = numeral.replace("_", "");
    if (text.regionMatches(true, 0, "0b", 0, 2)) {
      return binary(withoutLeadingZeros(text.substring(2)), work);
    }
    boolean hex = text.regionMatches(true, 0, "0x", 0, 2);
    int e = hex ? -1 : Math.max(text.indexOf('e'), text.indexOf('E'));
    int end = e < 0 ? text.length() : e;
    end -= text.charAt(end - 1) == '.' ? 1 : 0;
    String mantissa = withoutLeadingZeros(text.substring(hex ? 2 : 0, end));
    int exponent = e < 0 ? 0 : exponent(text.substring(e + 1));
    long digits = (long) mantissa.length() + Math.abs(exponent);
    if (digits > MOST_DIGITS) {
      return Optional.empty();
    }
    work.accept(digits * digits / 32);
    Rational value =
        hex
            ? Rational.of(new BigInteger(mantissa, 16))
            : Rational.of(new BigDecimal(mantissa).scaleByPowerOfTen(exponent));
    return bits(value) <= Limits.NUMBER_BITS ? Optional.of(value) : Optional.empty();
  }

  private static Optional<Rational> binary(String digits, LongConsumer work) {
    if (digits.length() > Limits.NUMBER_BITS) {
      return Optional.empty();
    }
    work.accept((long) digits.length() * digits.length() / 256);
    return Optional.of(Rational.of(new BigInteger(digits, 2)));
  }

  /** Returns the length of the longer of the numerator and the denominator. */
  public static int bits(Rational value) {
    return Math.max(value.numerator().bitLength(), value.denominator().bitLength());
  }

  /** Returns whether {@code text} is one or more ASCII digits. */
  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns whether {@code c} is an ASCII digit. */
  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Returns a signed exponent, or one that is just too large in place of a huge one. */
  static int exponent(String text) {
    boolean negative = text.startsWith("-");
    String digits = withoutLeadingZeros(text.substring(negative || text.startsWith("+") ? 1 : 0));
    int magnitude = digits.length() > 6 ? MOST_DIGITS + 1 : Integer.parseInt(digits);
    return negative ? -magnitude : magnitude;
  }

  private static String withoutLeadingZeros(String digits) {
    int start = 0;
    while (start < digits.length() - 1 && digits.charAt(start) == '0') {
      start++;
    }
    return digits.substring(start);
  }
}
