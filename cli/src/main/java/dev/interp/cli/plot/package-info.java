/** Draws a declaration as an SVG picture. */
@NullMarked
package dev.interp.cli.plot;

import org.jspecify.annotations.NullMarked;
