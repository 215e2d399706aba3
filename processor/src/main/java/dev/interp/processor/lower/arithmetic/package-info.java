/** The lowerings: how each kind of field computes, with the range of each primitive. */
@NullMarked
package dev.interp.processor.lower.arithmetic;

import org.jspecify.annotations.NullMarked;
