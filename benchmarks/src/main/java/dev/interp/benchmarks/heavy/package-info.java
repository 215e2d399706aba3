/** Peers with large jars, compiled only in the profile {@code benchmarks}. */
@NullMarked
package dev.interp.benchmarks.heavy;

import org.jspecify.annotations.NullMarked;
