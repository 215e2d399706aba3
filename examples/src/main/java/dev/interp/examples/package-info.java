/** Programs that use Interp as its users do. */
@NullMarked
package dev.interp.examples;

import org.jspecify.annotations.NullMarked;
