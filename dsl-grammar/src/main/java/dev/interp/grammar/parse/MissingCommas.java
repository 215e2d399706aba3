package dev.interp.grammar.parse;

import dev.interp.grammar.source.Diagnostic;
import dev.interp.grammar.source.Diagnostics;
import dev.interp.grammar.source.Fix;
import dev.interp.grammar.source.Span;
import dev.interp.grammar.source.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Catches {@code <3 -1 -4>}, which has one item and was meant to have three. */
final class MissingCommas {
  private static final String ADVICE =
      "put a comma between two items, or a space on both sides of an operator";

  private static final int MOST_EDITS = 10_000;

  private MissingCommas() {}

  /**
   * Looks at the list item that comes next. Between two plain numbers, a sign that touches only the
   * second is an error. After a fraction, or before a power or a product, it is a warning.
   */
  static void watch(Tokens tokens, Diagnostics diagnostics) {
    int first = tokens.isSign(1) ? 2 : 1;
    if (tokens.LA(first) != InterpLexer.NUMBER) {
      return;
    }
    boolean fraction =
        tokens.LA(first + 1) == InterpLexer.DIVIDE && tokens.LA(first + 2) == InterpLexer.NUMBER;
    int sign = first + (fraction ? 3 : 1);
    if (!startsSignedNumber(tokens, sign)) {
      return;
    }
    int offset = tokens.LT(sign).getStartIndex();
    boolean plain =
        switch (tokens.LA(sign + 2)) {
          case InterpLexer.CARET, InterpLexer.STARS, InterpLexer.TIMES, InterpParser.TOUCH -> false;
          default -> !fraction;
        };
    if (plain) {
      for (int i = 0; i < first; i++) {
        tokens.consume();
      }
      throw ParseFailure.ofStatement(
              Tag.AMBIGUOUS_DATA,
              offset,
              "this sign would join two numbers into one item; " + ADVICE)
          .with(separate(tokens));
    }
    Fix comma = Fix.insert("Insert a comma", Tokens.end(tokens.LT(sign - 1)), ",");
    diagnostics.add(
        Diagnostic.at(
                Tag.SUSPECT_SIGN,
                tokens.source.at(offset),
                "this sign joins two numbers into one item; " + ADVICE)
            .with(Optional.of(comma)));
  }

  /** Consumes a run of numbers, and returns the fix that puts commas between them. */
  static Fix separate(Tokens tokens) {
    List<Fix.Edit> commas = new ArrayList<>();
    while (commas.size() < MOST_EDITS) {
      int next = tokens.LA(1);
      if (tokens.lastType() == InterpLexer.NUMBER
          && (next == InterpLexer.NUMBER || startsSignedNumber(tokens, 1))) {
        commas.add(new Fix.Edit(new Span(tokens.endOfLast(), tokens.endOfLast()), ","));
      } else if (next != InterpLexer.NUMBER && next != InterpLexer.DIVIDE) {
        break;
      }
      tokens.consume();
    }
    return new Fix(commas.size() == 1 ? "Insert a comma" : "Insert the commas", commas);
  }

  private static boolean startsSignedNumber(Tokens tokens, int distance) {
    return tokens.isSign(distance)
        && !tokens.touches(distance)
        && tokens.LA(distance + 1) == InterpLexer.NUMBER
        && tokens.touches(distance + 1);
  }
}
