/**
 * The members of generated classes as plain Java, whose text {@link
 * dev.interp.processor.emit.source.Members} copies. {@code E} becomes the type of an element, and
 * the compiler supplies each abstract method: as a constant, a table or a program.
 */
@NullMarked
package dev.interp.processor.emit.template;

import org.jspecify.annotations.NullMarked;
