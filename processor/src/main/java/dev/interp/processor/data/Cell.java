package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;
import java.util.regex.Pattern;

/** A cell's text, without quotes or surrounding spaces, and where it starts in the file. */
record Cell(String text, int offset) implements Item {
  private static final Pattern HEXADECIMAL = Pattern.compile("[0-9a-fA-F]++");
  private static final Pattern MIXED_NUMBER = Pattern.compile("[-+]?[0-9]++ ++[0-9]++/[0-9]++");
  private static final Pattern WORDY = Pattern.compile("[0-9](?:st|nd|rd|th)\\b| \\p{L}{2}");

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

  /** Returns whether this is text that may stand beside a term, such as "checked" or "2nd try". */
  boolean isRemark() {
    return !isNumber() && !isEllipsis() && (!resemblesNumber() || WORDY.matcher(text).find());
  }

  /** 1 1/2 counts, so that it is refused as one cell and not read as two. */
  boolean looksLikeNumber() {
    return isNumber() || isMixedNumber();
  }

  boolean isMixedNumber() {
    return MIXED_NUMBER.matcher(text).matches();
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
