package dev.interp.field;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Reads the unsigned numerals of {@link Rational#parse}. It uses no regular expression, since
 * compiling the first one takes a new JVM over 10 ms.
 */
final class Numeral {
  /** A few characters of text must not ask for gigabytes. */
  private static final BigInteger LARGEST_EXPONENT = BigInteger.valueOf(100_000);

  private final String text;
  private final int end;
  private int at;

  private Numeral(String text, int start, int end) {
    this.text = text;
    this.end = end;
    at = start;
  }

  /**
   * Reads exactly the characters from {@code start} to {@code end}; a refusal quotes all the text.
   */
  static Rational read(String text, int start, int end) {
    Numeral numeral = new Numeral(text, start, end);
    int radix = numeral.skip("0x", "0X") ? 16 : numeral.skip("0b", "0B") ? 2 : 10;
    return radix == 10 ? numeral.decimal() : Rational.of(numeral.lastInteger(radix));
  }

  private Rational decimal() {
    String whole = digits(10);
    String fraction = skip(".", ".") ? digits(10) : "";
    require(!whole.isEmpty() || !fraction.isEmpty());
    BigInteger exponent = BigInteger.ZERO;
    if (skip("e", "E")) {
      boolean negative = text.startsWith("-", at);
      skip("+", "-");
      exponent = negative ? lastInteger(10).negate() : lastInteger(10);
    }
    require(at == end);
    if (exponent.abs().compareTo(LARGEST_EXPONENT) > 0) {
      throw new NumberFormatException(
          "the exponent of \"" + text + "\" lies beyond " + LARGEST_EXPONENT);
    }
    BigInteger unscaled = new BigInteger(whole + fraction);
    int scale = fraction.length() - exponent.intValue();
    return scale == 0 ? Rational.of(unscaled) : Rational.of(new BigDecimal(unscaled, scale));
  }

  private BigInteger lastInteger(int radix) {
    String digits = digits(radix);
    require(!digits.isEmpty() && at == end);
    return new BigInteger(digits, radix);
  }

  /** Returns the next digits, if any, without the underscores that may stand between them. */
  private String digits(int radix) {
    int start = at;
    while (at < end
        && (isDigit(text.charAt(at), radix) || (at > start && text.charAt(at) == '_'))) {
      at++;
    }
    String digits = text.substring(start, at);
    require(!digits.endsWith("_"));
    return digits.replace("_", "");
  }

  private static boolean isDigit(char c, int radix) {
    return c <= 'z' && Character.digit(c, radix) >= 0;
  }

  /** Passes over either of two marks of equal length, and returns whether one was there. */
  private boolean skip(String mark, String other) {
    boolean found = text.startsWith(mark, at) || text.startsWith(other, at);
    at += found ? mark.length() : 0;
    return found;
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new NumberFormatException(
          "expected a number such as -3, 15/2 or 0.25, but got \"" + text + "\"");
    }
  }
}
