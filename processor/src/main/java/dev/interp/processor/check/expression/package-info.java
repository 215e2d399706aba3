/** Gives expressions their values: names, constants, formulas and assertions. */
@NullMarked
package dev.interp.processor.check.expression;

import org.jspecify.annotations.NullMarked;
