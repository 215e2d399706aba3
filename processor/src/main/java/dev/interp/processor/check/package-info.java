/**
 * Turns a source into sound declarations; {@link dev.interp.processor.check.Checker} is the way in.
 */
@NullMarked
package dev.interp.processor.check;

import org.jspecify.annotations.NullMarked;
