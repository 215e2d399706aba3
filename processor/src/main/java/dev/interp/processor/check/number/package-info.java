/** Exact numbers and their images in a field, held to the limits and charged for. */
@NullMarked
package dev.interp.processor.check.number;

import org.jspecify.annotations.NullMarked;
