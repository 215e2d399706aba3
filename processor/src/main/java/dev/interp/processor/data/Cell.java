package dev.interp.processor.data;

import dev.interp.grammar.source.Characters;

/** A cell's text, without quotes or surrounding spaces, and where it starts in the file. */
record Cell(String text, int offset) {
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

  String quoted() {
    return "'" + Characters.clip(text) + "'";
  }
}
