package dev.interp.processor.data;

import dev.interp.processor.model.Points;

/**
 * The points of a data file, and how they were read.
 *
 * @param points those of the file; of a long table over Q, those that determine the rest
 * @param count how many the file holds
 * @param origin where they stand, as in "points.csv (x: column 't', y: column 'v')"
 */
public record Account<E>(Points<E> points, int count, String origin) {
  /** Returns one line for a user, given the polynomial's degree, which is negative for zero. */
  public String summary(int degree) {
    int spare = count - Math.max(degree, 0) - 1;
    String evidence =
        spare == 0
            ? "no spare point confirms it"
            : spare + (spare == 1 ? " spare point confirms it" : " spare points confirm it");
    // A name from the file must not steer the terminal.
    String place = origin.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
    return ("read " + count + (count == 1 ? " point from " : " points from ") + place)
        + (degree < 0 ? "; the zero polynomial; " : "; degree " + degree + "; ")
        + evidence;
  }
}
