/** Turns lists, ranges, roots of unity and data files into nodes and values. */
@NullMarked
package dev.interp.processor.check.points;

import org.jspecify.annotations.NullMarked;
