/**
 * The language server. Errors, fixes, hover and the outline come from the compiler's check of a
 * text. Completion and definitions come from its words alone, so they never wait for a check.
 */
@NullMarked
package dev.interp.cli.lsp;

import org.jspecify.annotations.NullMarked;
