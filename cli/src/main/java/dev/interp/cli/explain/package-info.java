/** Shows the working behind a declaration. */
@NullMarked
package dev.interp.cli.explain;

import org.jspecify.annotations.NullMarked;
