/**
 * Programs on machine words, in which every value carries the interval that it lies in. A {@link
 * dev.interp.processor.program.Program} cannot be made if one of its values might overflow.
 */
@NullMarked
package dev.interp.processor.program;

import org.jspecify.annotations.NullMarked;
