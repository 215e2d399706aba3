package dev.interp.cli.plot;

import dev.interp.field.Rational;
import java.util.List;
import java.util.Optional;

/**
 * What a picture shows, in exact coordinates.
 *
 * @param series in the order of the legend; earlier ones are drawn over later ones
 * @param at an x at which each series is marked
 * @param whole whether only integers make sense as ticks
 */
record Chart(
    String title,
    String note,
    String variable,
    List<Series> series,
    Optional<Rational> at,
    boolean whole) {
  record Point(Rational x, Rational y) {}

  record Series(String label, Style style, List<Point> points) {}

  enum Style {
    /** The declared points. */
    MARKS,
    /** The value at the x that was asked for. */
    VALUE,
    /** The polynomial, as a line. */
    CURVE,
    /** The polynomial over a finite field, where no line joins the values. */
    RESIDUES,
    /** One Lagrange term, as a line in a colour of its own. */
    TERM,
    /** One of so many terms that they stay behind the curve, and do not set the scale. */
    FAINT_TERM,
    /** One basis polynomial over a finite field, in a colour of its own. */
    TERM_RESIDUES
  }
}
