/** Finds and reads source files and the data files that they name. */
@NullMarked
package dev.interp.processor.input;

import org.jspecify.annotations.NullMarked;
