package dev.interp.grammar.parse;

import dev.interp.grammar.source.Characters;
import dev.interp.grammar.source.Fix;

/** Adds our spelling, and a fix if it is certain, to an error that comes of another notation. */
final class Respellings {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final String OPERATORS = "+-*/^";

  private final Tokens tokens;
  private final String mismatch;
  private final int offset;
  private final int last;
  private final int next;

  private Respellings(Tokens tokens, String mismatch) {
    this.tokens = tokens;
    this.mismatch = mismatch;
    offset = tokens.LT(1).getStartIndex();
    last = tokens.lastType();
    next = tokens.LA(1);
  }

  /** Returns the failure at the next token, which is not what was expected. */
  static ParseFailure of(Tokens tokens, String expected, String found) {
    return new Respellings(tokens, "expected " + expected + ", but found " + found)
        .failure(expected);
  }

  private ParseFailure failure(String expected) {
    boolean afterOperand =
        last == InterpLexer.NUMBER || last == InterpLexer.CLOSE || last == InterpLexer.NAME;
    if (SUPERSCRIPTS.indexOf(tokens.charAt(offset)) >= 0) {
      return superscript();
    } else if (tokens.charAt(offset) == '%' && afterOperand) {
      return hint("there is no remainder; a declaration's modulus is written mod p");
    } else if (next == InterpLexer.OPEN_LIST && tokens.charAt(offset + 1) == '<' && afterOperand) {
      return shift();
    } else if (last == InterpLexer.NAME && isForeignSum()) {
      return ForeignSums.refuse(tokens, tokens.LT(-1).getStartIndex());
    } else if (last == InterpLexer.THROUGH
        && (next == InterpLexer.OPEN_LIST || next == InterpLexer.OPEN_SQUARE)) {
      return hint("'through' was taken for a name, since something is missing before it");
    } else if (next == InterpLexer.ASSIGN && expected.equals("'=='")) {
      return plain().with(Fix.replace("Compare with ==", offset, offset + 1, "=="));
    } else if (expected.startsWith("','")
        && last == InterpLexer.NUMBER
        && next == InterpLexer.NUMBER
        && !tokens.touches(1)) {
      return hint("a comma separates two items").with(MissingCommas.separate(tokens));
    } else if (expected.startsWith("',' or")
        && last == InterpLexer.CLOSE
        && next == InterpLexer.OPEN) {
      return hint("a list is written with commas, and a product with *")
          .with(Fix.insert("Insert a comma", tokens.endOfLast(), ","));
    } else if (afterOperand && isFactor()) {
      return hint("a product is written with *, and a list with commas")
          .with(Fix.replace("Multiply with *", tokens.endOfLast(), offset, "*"));
    }
    return plain();
  }

  /** As in Sum[, Sum_{ and sympy.Sum. */
  private boolean isForeignSum() {
    return tokens.charAt(offset) == '.'
        ? tokens.LA(2) == InterpLexer.NAME && ForeignSums.isSum(tokens.LT(2).getText())
        : (next == InterpLexer.OPEN_SQUARE || next == InterpLexer.OPEN_CURLY)
            && ForeignSums.isSum(tokens.LT(-1).getText());
  }

  /** A longer word after a space is more likely a misspelt keyword. */
  private boolean isFactor() {
    boolean spaced = offset == tokens.endOfLast() + 1 && tokens.charAt(offset - 1) == ' ';
    return next == InterpLexer.OPEN
        ? tokens.touches(1) || spaced
        : next == InterpLexer.NAME
            && (tokens.touches(1) || (spaced && tokens.LT(1).getText().length() == 1));
  }

  private ParseFailure superscript() {
    StringBuilder power = new StringBuilder("^");
    int end = offset;
    for (; SUPERSCRIPTS.indexOf(tokens.charAt(end)) >= 0; end++) {
      power.append(SUPERSCRIPTS.indexOf(tokens.charAt(end)));
    }
    return hint("a power is written with ^")
        .with(Fix.replace("Write the power with ^", offset, end, power.toString()));
  }

  /** A shift binds less tightly than a power, so one beside an operator gets no fix. */
  private ParseFailure shift() {
    int start = tokens.LT(-1).getStartIndex();
    int before = start - 1;
    while (tokens.charAt(before) == ' ') {
      before--;
    }
    boolean alone =
        tokens.LT(-1).getText().equals("1")
            && (tokens.LA(3) == InterpLexer.NUMBER || tokens.LA(3) == InterpLexer.NAME)
            && OPERATORS.indexOf(tokens.charAt(before)) < 0
            && OPERATORS.indexOf(tokens.charAt(tokens.LT(4).getStartIndex())) < 0;
    if (!alone) {
      return hint("there is no shift, so a<<k is written a * 2^k");
    }
    String count = Characters.clip(tokens.LT(3).getText());
    return hint("there is no shift, so 1<<" + count + " is written 2^" + count)
        .with(Fix.replace("Write 2^" + count, start, tokens.LT(3).getStartIndex(), "2^"));
  }

  private ParseFailure hint(String hint) {
    return ParseFailure.syntax(offset, mismatch + "; " + hint);
  }

  private ParseFailure plain() {
    return ParseFailure.syntax(offset, mismatch);
  }
}
