/** The standard streams: results, messages, progress and streamed arguments. */
@NullMarked
package dev.interp.cli.console;

import org.jspecify.annotations.NullMarked;
