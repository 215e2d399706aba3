/** Reads points and sequences as spreadsheets save them and as people paste them. */
@NullMarked
package dev.interp.processor.data;

import org.jspecify.annotations.NullMarked;
