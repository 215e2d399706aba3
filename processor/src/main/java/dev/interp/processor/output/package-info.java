/** Puts generated classes on disk without harming what is there. */
@NullMarked
package dev.interp.processor.output;

import org.jspecify.annotations.NullMarked;
