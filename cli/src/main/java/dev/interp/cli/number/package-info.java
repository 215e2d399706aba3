/** Field elements seen as ordinary numbers. */
@NullMarked
package dev.interp.cli.number;

import org.jspecify.annotations.NullMarked;
