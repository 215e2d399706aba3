package dev.interp.processor.data;

import dev.interp.grammar.source.Limits;
import dev.interp.processor.data.Note.StatedPrime;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognizes the prime that stands beside shares, as in {@code p = 2**127 - 1}. */
final class Primes {
  static final String NAME =
      "(?i:[pq]|field|_?(?:field[ _]?)?(?:prime(?:[ _]?(?:modulus|number))?|modulus|modulo|mod)"
          + "(?:[ _]\\(?p\\)?)?)";

  private static final Pattern NAMED = Pattern.compile(NAME);
  private static final Pattern TERM =
      Pattern.compile(
          "\\G *+(^|[-+]) *+\\(?+(0[xX]\\p{XDigit}[\\p{XDigit}_]*+|[0-9][0-9_]*+(?:e[0-9]{1,3}+)?)"
              + "(?: *+(\\*\\*|\\^|<<) *+([0-9]{1,4}+))?+\\)?+");

  /** No field's prime is longer, in any notation. */
  private static final int LONGEST = Limits.MODULUS_BITS / 2;

  private Primes() {}

  static boolean isName(String name) {
    return NAMED.matcher(name).matches();
  }

  /**
   * Returns the prime, if the name is that of one and the value is an integer or a sum of powers.
   */
  static Optional<StatedPrime> of(String name, Cell value) {
    if (value.text().length() > LONGEST || !isName(name)) {
      return Optional.empty();
    }
    BigInteger sum = BigInteger.ZERO;
    Matcher term = TERM.matcher(value.text());
    while (term.find()) {
      BigInteger base = Numerals.value(term.group(2), steps -> {}).orElseThrow().numerator();
      int exponent = term.group(3) == null ? 1 : Integer.parseInt(term.group(4));
      boolean shifts = "<<".equals(term.group(3));
      if (!shifts && (base.bitLength() - 1L) * exponent > Limits.MODULUS_BITS) {
        break;
      }
      BigInteger power = shifts ? base.shiftLeft(exponent) : base.pow(exponent);
      sum = term.group(1).equals("-") ? sum.subtract(power) : sum.add(power);
      if (term.end() == value.text().length()) {
        return Optional.of(new StatedPrime(value.offset(), sum, name.length() > 1));
      }
    }
    return Optional.empty();
  }
}
