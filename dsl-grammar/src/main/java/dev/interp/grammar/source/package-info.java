/** Input text, positions in it, the limits on it, and the errors reported against it. */
@NullMarked
package dev.interp.grammar.source;

import org.jspecify.annotations.NullMarked;
