/**
 * Turns arithmetic in a field into a program. {@link dev.interp.processor.lower.ProgramBuilder}
 * folds constants and shares subexpressions; {@code Reductions} then places the reductions and
 * cancels their scales, with the primitives of one {@link dev.interp.processor.lower.Lowering}.
 */
@NullMarked
package dev.interp.processor.lower;

import org.jspecify.annotations.NullMarked;
