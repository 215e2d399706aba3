/** Every member of a basis, in every kind of field and at every size, beside a plain loop. */
@NullMarked
package dev.interp.benchmarks.matrix;

import org.jspecify.annotations.NullMarked;
