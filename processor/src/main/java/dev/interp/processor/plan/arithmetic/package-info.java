/** The ways to compute in a field, each with its bounds and the schemes that suit it. */
@NullMarked
package dev.interp.processor.plan.arithmetic;

import org.jspecify.annotations.NullMarked;
