/** The code for Q. */
@NullMarked
package dev.interp.processor.emit.rational;

import org.jspecify.annotations.NullMarked;
