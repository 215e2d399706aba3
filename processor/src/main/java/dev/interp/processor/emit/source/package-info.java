/** Java text that is the same for every field: a class's members, literals and tables. */
@NullMarked
package dev.interp.processor.emit.source;

import org.jspecify.annotations.NullMarked;
