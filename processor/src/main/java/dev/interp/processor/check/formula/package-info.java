/** The algebra of formulas: terms, and how sums and products of them are multiplied out. */
@NullMarked
package dev.interp.processor.check.formula;

import org.jspecify.annotations.NullMarked;
