/** Reads text into the syntax tree; {@link dev.interp.grammar.parse.SourceParser} is the way in. */
@NullMarked
package dev.interp.grammar.parse;

import org.jspecify.annotations.NullMarked;
