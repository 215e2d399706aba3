/** Reads the source files of the command and the Maven plugin. */
@NullMarked
package dev.interp.processor.input;

import org.jspecify.annotations.NullMarked;
