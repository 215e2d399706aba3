/** Writes the class of a plan, with JavaPoet. */
@NullMarked
package dev.interp.processor.emit;

import org.jspecify.annotations.NullMarked;
