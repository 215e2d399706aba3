/**
 * Interp beside its peers: each row is checked for equal values, timed, and reported as a ratio.
 */
@NullMarked
package dev.interp.benchmarks;

import org.jspecify.annotations.NullMarked;
