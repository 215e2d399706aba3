/** The immutable syntax tree, in which a position is an offset into the source's text. */
@NullMarked
package dev.interp.grammar.tree;

import org.jspecify.annotations.NullMarked;
