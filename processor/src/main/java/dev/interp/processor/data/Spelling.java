package dev.interp.processor.data;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as a cell spells it.
 *
 * @param numeral the unsigned number as {@link Numerals} reads it, a doubtful mark taken as decimal
 * @param denominator the digits after a slash, or the empty string
 * @param decimalMark the point or comma that this spelling uses or implies as decimal mark, or 0
 * @param doubtful whether the mark could as well group thousands, as in 1,234
 */
record Spelling(
    boolean negative, String numeral, String denominator, char decimalMark, boolean doubtful) {
  private static final String GROUP_MARKS = ".,'’ _";
  private static final Pattern HEX = Pattern.compile("0[xX][0-9a-fA-F][0-9a-fA-F_]*+");
  private static final Pattern BINARY = Pattern.compile("0[bB][01][01_]*+");
  private static final Pattern BARE_POINT = Pattern.compile("[0-9]++\\.(?:[eE][+-]?[0-9]++)?");
  private static final Pattern FRACTION = Pattern.compile("([0-9]++) *+/ *+([+-]?)([0-9]++)");
  private static final Pattern DECIMAL =
      Pattern.compile("(\\.?[0-9][0-9" + GROUP_MARKS + "]*+)([eE][+-]?[0-9]++)?");

  /** Returns the spelling of a cell that holds a number. */
  static Optional<Spelling> of(String cell) {
    boolean negative = cell.startsWith("-");
    String text = cell.substring(negative || cell.startsWith("+") ? 1 : 0);
    if (Numerals.isDigits(text) || HEX.matcher(text).matches() || BINARY.matcher(text).matches()) {
      return Optional.of(new Spelling(negative, text, "", '\0', false));
    }
    // NumPy and Fortran print 5.0 as "5.". So is an ordinal written, so it proves no decimal mark.
    if (BARE_POINT.matcher(text).matches()) {
      return Optional.of(new Spelling(negative, text.replace(".", ""), "", '\0', false));
    }
    Matcher fraction = FRACTION.matcher(text);
    if (fraction.matches()) {
      boolean sign = negative != fraction.group(2).equals("-");
      return Optional.of(new Spelling(sign, fraction.group(1), fraction.group(3), '\0', false));
    }
    Matcher decimal = DECIMAL.matcher(text);
    if (!decimal.matches()) {
      return Optional.empty();
    }
    return decimal(negative, decimal.group(1), decimal.group(2) == null ? "" : decimal.group(2));
  }

  private static Optional<Spelling> decimal(boolean negative, String digits, String exponent) {
    int at = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
    char mark = at < 0 ? '\0' : digits.charAt(at);
    // A mark that occurs twice groups thousands, which leaves the other one for decimals.
    boolean onlyGroups = at < 0 || digits.indexOf(mark) < at;
    String whole = onlyGroups ? digits : digits.substring(0, at);
    String decimals = onlyGroups ? "0" : digits.substring(at + 1);
    boolean wholeIsPlain = whole.isEmpty() || Numerals.isDigits(whole);
    if (!Numerals.isDigits(decimals) || !(wholeIsPlain || isGrouped(whole))) {
      return Optional.empty();
    }
    String numeral = whole.replaceAll("[^0-9]", "") + (onlyGroups ? "" : "." + decimals) + exponent;
    if (onlyGroups) {
      char implied = at < 0 ? '\0' : mark == '.' ? ',' : '.';
      return Optional.of(new Spelling(negative, numeral, "", implied, false));
    }
    boolean doubtful = exponent.isEmpty() && isGrouped(digits);
    return Optional.of(new Spelling(negative, numeral, "", mark, doubtful));
  }

  /** Returns whether one mark divides the digits into threes, as in 12,345,678. */
  private static boolean isGrouped(String text) {
    int lead = text.length() % 4;
    if (lead == 0 || lead == text.length() || text.charAt(0) == '0') {
      return false;
    }
    char mark = text.charAt(lead);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i % 4 == lead ? c != mark : !Numerals.isDigit(c)) {
        return false;
      }
    }
    return GROUP_MARKS.indexOf(mark) >= 0;
  }

  /**
   * Returns whether this is how a program displays a number whose last digits it has dropped:
   * 1.23457E+17 from a spreadsheet, 1.23E+05 in its scientific format, or a double beyond 2^53. A
   * whole number with an unsigned exponent, such as 1e18, is how a person writes an exact one.
   */
  boolean looksRounded() {
    int e = Math.max(numeral.indexOf('e'), numeral.indexOf('E'));
    if (e < 0 || HEX.matcher(numeral).matches()) {
      return false;
    }
    int point = numeral.indexOf('.');
    boolean plus = numeral.charAt(e + 1) == '+';
    if (point < 0 && !plus) {
      return false;
    }
    int exponent = Numerals.exponent(numeral.substring(e + 1));
    int decimals = point < 0 ? 0 : e - point - 1;
    int wholeDigits = (point < 0 ? e : point) + exponent;
    boolean padded = exponent > decimals;
    // Spreadsheets turn to exponents at 12 digits, and a double holds only 15 for certain.
    return wholeDigits > 15 || (padded && (wholeDigits >= 12 || (plus && decimals >= 2)));
  }
}
