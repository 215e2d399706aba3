/** Reduces a long table over Q to the few points that determine its polynomial. */
@NullMarked
package dev.interp.processor.table;

import org.jspecify.annotations.NullMarked;
