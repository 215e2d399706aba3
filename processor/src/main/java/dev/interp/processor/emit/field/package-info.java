/** The class of a {@code field}: the members of a template, on arithmetic for its modulus. */
@NullMarked
package dev.interp.processor.emit.field;

import org.jspecify.annotations.NullMarked;
