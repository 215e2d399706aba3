package dev.interp.cli.plot;

import dev.interp.field.Rational;
import dev.interp.grammar.source.Limits;
import dev.interp.processor.model.Domain;
import java.math.BigInteger;
import java.util.Optional;

/**
 * What a user asks of a picture. In a finite field, every number here is an integer.
 *
 * @param range the values of x to draw, in place of those around the nodes
 * @param at an x to mark, within the range if there is one
 * @param terms whether a poly over Q is drawn with its Lagrange terms
 */
public record View(Optional<Interval> range, Optional<Rational> at, boolean terms) {
  /** The most x of a finite field in one picture. */
  public static final int MOST_RESIDUES = 1024;

  /** Over Q a picture takes thousands of values, so each gets a part of an argument's limit. */
  public static final int MOST_VALUE_BITS = Limits.RATIONAL_VALUE_BITS / 16;

  /** Returns whether a picture without a range has every x of the field. */
  public static boolean showsWhole(Domain<?> domain) {
    return domain
        .size()
        .filter(size -> size.compareTo(BigInteger.valueOf(MOST_RESIDUES)) <= 0)
        .isPresent();
  }

  /** The x from {@code low} to {@code high}, both included. */
  public record Interval(Rational low, Rational high) {
    public boolean holds(Rational x) {
      return low.compareTo(x) <= 0 && x.compareTo(high) <= 0;
    }
  }
}
