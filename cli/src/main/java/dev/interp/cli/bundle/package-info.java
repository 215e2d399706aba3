/** Makes one file for a judge of a user's Java file and its declarations, with javac's help. */
@NullMarked
package dev.interp.cli.bundle;

import org.jspecify.annotations.NullMarked;
