package dev.interp.internal.text;

import java.util.List;

/** Writes a polynomial as a person would: {@code x^3/3 - 2x^2 + 5}. */
public final class PolyText {
  private PolyText() {}

  /** Returns the polynomial in x with these printed coefficients, lowest power first. */
  public static String of(List<String> coefficients) {
    StringBuilder text = new StringBuilder();
    for (int power = coefficients.size() - 1; power >= 0; power--) {
      String coefficient = coefficients.get(power);
      if (coefficient.equals("0")) {
        continue;
      }
      String magnitude = coefficient.startsWith("-") ? coefficient.substring(1) : coefficient;
      boolean plain = isFraction(magnitude);
      boolean negative = plain && coefficient.startsWith("-");
      if (!text.isEmpty()) {
        text.append(negative ? " - " : " + ");
      } else if (negative) {
        text.append('-');
      }
      // An element of a user's field may print as anything, such as 1+2i.
      text.append(plain ? term(magnitude, power) : "(" + coefficient + ")" + monomial(power));
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static boolean isFraction(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '/' && (c < '0' || c > '9')) {
        return false;
      }
    }
    return true;
  }

  private static String term(String fraction, int power) {
    if (power == 0) {
      return fraction;
    }
    int slash = fraction.indexOf('/');
    String numerator = slash < 0 ? fraction : fraction.substring(0, slash);
    String denominator = slash < 0 ? "" : fraction.substring(slash);
    return (numerator.equals("1") ? "" : numerator) + monomial(power) + denominator;
  }

  private static String monomial(int power) {
    return power == 0 ? "" : power == 1 ? "x" : "x^" + power;
  }
}
