/** The code for primes above 2^64. */
@NullMarked
package dev.interp.processor.emit.limb;

import org.jspecify.annotations.NullMarked;
