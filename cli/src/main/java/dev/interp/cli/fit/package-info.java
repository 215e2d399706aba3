/** The interpolation methods that {@code interp fit} offers. */
@NullMarked
package dev.interp.cli.fit;

import org.jspecify.annotations.NullMarked;
