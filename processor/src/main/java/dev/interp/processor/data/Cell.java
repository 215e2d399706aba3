package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import java.util.regex.Pattern;

/** A cell's text, without quotes or surrounding spaces, and where it starts in the file. */
record Cell(String text, int offset) implements Item {
  private static final Pattern HEXADECIMAL = Pattern.compile("[0-9a-fA-F]++");

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean isNumber() {
    return Numerals.isDigits(text) || Spelling.of(text).isPresent();
  }

  /** Returns whether this could be a value gone wrong, such as 1O, $5, NaN or #REF!. */
  boolean resemblesNumber() {
    for (int i = 0; i < text.length() && !Character.isLetter(text.charAt(i)); i++) {
      if (Character.isDigit(text.charAt(i))) {
        return true;
      }
    }
    return text.matches("(?i)[+-]?(nan|inf|infinity)|n/?a|null|#n/a|#{2,}+|#[a-z/0]++[!?]");
  }

  /** Returns whether this could head a list of numbers, and is unlikely to be one of them. */
  boolean isName() {
    return !isEmpty()
        && !isNumber()
        && !resemblesNumber()
        && !isEllipsis()
        && !(isBareHexadecimal() && text.length() > 1 && !hasSerialNumber());
  }

  /** A000290 is the name of a sequence. */
  private boolean hasSerialNumber() {
    return text.matches("A[0-9]{6}");
  }

  boolean isBareHexadecimal() {
    return HEXADECIMAL.matcher(text).matches();
  }

  boolean isEllipsis() {
    return text.equals("...") || text.equals("…");
  }

  String quoted() {
    return "'" + Characters.clip(text) + "'";
  }
}
