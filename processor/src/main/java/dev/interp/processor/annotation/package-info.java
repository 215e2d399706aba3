/** The front door for {@code @Interpolate}: the annotation processor. */
@NullMarked
package dev.interp.processor.annotation;

import org.jspecify.annotations.NullMarked;
