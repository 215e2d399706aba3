/** The {@code interp} command and its subcommands. */
@NullMarked
package dev.interp.cli;

import org.jspecify.annotations.NullMarked;
