/** The schemes on longs, written once for every word arithmetic. */
@NullMarked
package dev.interp.processor.emit.word;

import org.jspecify.annotations.NullMarked;
