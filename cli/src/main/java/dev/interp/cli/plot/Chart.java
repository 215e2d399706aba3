package dev.interp.cli.plot;

import dev.interp.field.Rational;
import java.util.List;

/**
 * What a picture shows, in exact coordinates.
 *
 * @param series in the order of the legend; earlier ones are drawn over later ones
 * @param whole whether only integers make sense as ticks
 */
record Chart(String title, String note, List<Series> series, boolean whole) {
  record Point(Rational x, Rational y) {}

  record Series(String label, Style style, List<Point> points) {}

  enum Style {
    /** The declared points. */
    MARKS,
    /** The polynomial, as a line. */
    CURVE,
    /** The polynomial over a finite field, where no line joins the values. */
    RESIDUES,
    /** One Lagrange term, as a line in a colour of its own. */
    TERM,
    /** One basis polynomial over a finite field, in a colour of its own. */
    TERM_RESIDUES
  }
}
