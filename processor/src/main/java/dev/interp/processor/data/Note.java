package dev.interp.processor.data;

import dev.interp.grammar.source.Tag;
import java.math.BigInteger;

/** What a {@link Reading} knows besides its points. */
public sealed interface Note {
  /** Something with numbers that is not used, such as "column 'id'" or "the count". */
  record Aside(String what) implements Note {}

  /** A row of a table that is no point, and so an error. */
  record Misfit(int offset, String reason) implements Note {}

  /** A word such as "Total" beside a point. */
  record Total(Cell label) implements Note {}

  /**
   * The prime that the file gives for its points.
   *
   * @param isSpelledOut whether it is called prime or modulus, and not just p or q
   */
  record StatedPrime(int offset, BigInteger value, boolean isSpelledOut) implements Note {}

  /**
   * A warning that the file may mean something else.
   *
   * @param leastDegree the doubt is settled if spare points confirm a polynomial of this degree or
   *     more
   */
  record Doubt(Tag tag, int offset, String message, int leastDegree) implements Note {
    /** A stray point or a wrong split hardly ever lands on the polynomial of the others. */
    static final int ANY_DEGREE = -1;

    /** Points on a line are on one with x and y swapped too. */
    static final int A_CURVE = 2;

    /** Spare points would confirm both readings. */
    public static final int NEVER = Integer.MAX_VALUE;

    Doubt(int offset, String message, int leastDegree) {
      this(Tag.SUSPECT_READING, offset, message, leastDegree);
    }
  }
}
