/** Reads points from data files as people and spreadsheets save them. */
@NullMarked
package dev.interp.processor.data;

import org.jspecify.annotations.NullMarked;
