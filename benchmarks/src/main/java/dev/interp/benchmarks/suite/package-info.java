/** The rows of each table, and Interp's side of them. */
@NullMarked
package dev.interp.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
