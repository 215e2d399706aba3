/** What a comparison is made of: rows, their sides, seeded inputs and generated classes. */
@NullMarked
package dev.interp.benchmarks;

import org.jspecify.annotations.NullMarked;
