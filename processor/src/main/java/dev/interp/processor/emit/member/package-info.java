/** The public members of a class, whose bodies a field's backend supplies. */
@NullMarked
package dev.interp.processor.emit.member;

import org.jspecify.annotations.NullMarked;
