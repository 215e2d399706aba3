/** The compiler; {@link dev.interp.processor.Compilation} is the way in. */
@NullMarked
package dev.interp.processor;

import org.jspecify.annotations.NullMarked;
