/** The code for primes below 2^64. */
@NullMarked
package dev.interp.processor.emit.prime;

import org.jspecify.annotations.NullMarked;
