package dev.interp.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NumeralTest {
  private static final Pattern GRAMMAR =
      Pattern.compile(
          "0x([0-9a-f][0-9a-f_]*+)(?<!_)|0b([01][01_]*+)(?<!_)"
              + "|(?:D(?:\\.(?:D)?)?|\\.D)(?:e[+-]?D)?".replace("D", "[0-9][0-9_]*+(?<!_)"),
          Pattern.CASE_INSENSITIVE);

  @Test
  void readsWhatTheGrammarMatchesAndNothingElse() {
    String alphabet = "000119_..eE+-xXbBf \u0661";
    Random random = new Random(1);
    for (int trial = 0; trial < 30_000; trial++) {
      StringBuilder drawn = new StringBuilder(trial % 3 == 0 ? "0" : "");
      random.ints(trial % 6, 0, alphabet.length()).forEach(i -> drawn.append(alphabet.charAt(i)));
      String text = drawn.toString();
      Matcher parts = GRAMMAR.matcher(text);
      if (parts.matches()) {
        assertEquals(value(parts), Numeral.read(text, 0, text.length()), text);
      } else {
        assertThrows(NumberFormatException.class, () -> Numeral.read(text, 0, text.length()), text);
      }
    }
  }

  private static Rational value(Matcher parts) {
    String text = parts.group().replace("_", "");
    return parts.group(1) == null && parts.group(2) == null
        ? Rational.of(new BigDecimal(text))
        : Rational.of(new BigInteger(text.substring(2), parts.group(1) == null ? 2 : 16));
  }
}
